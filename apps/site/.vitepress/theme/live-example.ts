import { defineComponent, h, onBeforeUnmount, onMounted, ref, type PropType } from 'vue';
import { printValue } from '../../src/print-value.ts';

/** On Back, VitePress scrolls to the position in the history's entry. One that an example's router made has none. */
function keepScrollPosition(): void {
  if (history.state?.scrollPosition !== scrollY)
    history.replaceState({ ...history.state, scrollPosition: scrollY }, '');
}

/** One of the manual's React examples, running, with what it submitted beside it. */
export const LiveExample = defineComponent({
  props: {
    load: { type: Function as PropType<() => Promise<Record<string, unknown>>>, required: true },
    component: { type: String, required: true },
    handler: { type: String, required: true },
  },
  setup(props) {
    const stage = ref<HTMLElement>();
    const submitted = ref<string>();
    const hasFailed = ref(false);
    let unmount: (() => void) | undefined;

    async function start(): Promise<void> {
      // Only a page with an example downloads React.
      const [{ mount }, example] = await Promise.all([import('./mount-example.ts'), props.load()]);
      if (!stage.value) return;
      unmount?.();
      submitted.value = undefined;
      unmount = mount(stage.value, example[props.component], {
        [props.handler]: (value: unknown) => void (submitted.value = printValue(value)),
      });
    }

    function restart(): void {
      hasFailed.value = false;
      start().catch((error: unknown) => {
        hasFailed.value = true;
        console.error(error);
      });
    }

    onMounted(restart);
    onBeforeUnmount(() => unmount?.());

    const placeholder = (): string => (hasFailed.value ? 'The example did not load.' : 'Nothing yet.');
    return () =>
      h('section', { class: 'live-example', 'aria-label': `${props.component}, running` }, [
        h('div', { class: 'live-stage', ref: stage, onFocusin: keepScrollPosition }),
        h('div', { class: 'live-result' }, [
          h('header', [
            h('b', 'Submitted'),
            // Before a submit, an example with a draft would only restore it.
            (submitted.value || hasFailed.value) &&
              h('button', { type: 'button', onClick: restart }, 'Start again'),
          ]),
          h('output', submitted.value ?? placeholder()),
        ]),
      ]);
  },
});
