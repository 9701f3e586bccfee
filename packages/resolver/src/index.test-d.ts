import { AbstractValidator, polymorphic, validator } from '@polyvalid/core';
import { FormProvider, useFieldArray, useForm, type Control, type FieldError } from 'react-hook-form';
import { expectTypeOf, test } from 'vitest';
import { errorAt, fluentResolver, useFluentForm, useFluentFormContext, useWizard } from './index.js';

type Person = { kind: 'person'; firstName: string };
type Step = Person | { kind: 'vehicle'; model: string };

interface Wizard {
  steps: Step[];
}

class PersonValidator extends AbstractValidator<Person> {
  constructor() {
    super();
    this.ruleFor((x) => x.firstName)
      .notEmpty()
      .maximumLength(50);
  }
}

const wizard = validator<Wizard>((v) => {
  v.ruleForEach((x) => x.steps).setValidator(
    polymorphic<Step>().on('kind', {
      person: new PersonValidator(),
      vehicle: validator((v) => v.ruleFor((x) => x.model).notEmpty()),
    }),
  );
});

test("a form's types come from its validator, with no cast", function useInferred() {
  const { handleSubmit, formState } = useForm({ resolver: fluentResolver(wizard) });
  handleSubmit((values) => expectTypeOf(values).toEqualTypeOf<Wizard>());
  expectTypeOf(errorAt(formState.errors, 'steps.1.model')).toEqualTypeOf<FieldError | undefined>();
  for (const index of [0, 1]) errorAt(formState.errors, `steps.${index}.firstName`);
  errorAt(formState.errors, '');
  // @ts-expect-error no variant has this field
  errorAt(formState.errors, 'steps.1.modle');
  // @ts-expect-error the validator is for another form
  useForm<{ other: string }>({ resolver: fluentResolver(wizard) });
});

test('a form that is a union takes the defaults of one variant', function useUnion() {
  const step = validator<Step>(() => {});
  const form = useFluentForm({ validator: step, defaultValues: { kind: 'vehicle', model: '' } });
  form.handleSubmit((values) => expectTypeOf(values).toEqualTypeOf<Step>());
});

test('the context and the option functions are typed', function useWithContext() {
  const limited = validator<Wizard, { limit: number }>(() => {});
  const ruleSets = (values: Wizard, { limit }: { limit: number }): string =>
    values.steps.length > limit ? 'a' : 'b';
  const form = useForm({ resolver: fluentResolver(limited, { ruleSets }), context: { limit: 1 } });
  expectTypeOf(form.control).toEqualTypeOf<Control<Wizard, { limit: number }, Wizard>>();
  useForm({ resolver: fluentResolver(wizard), context: { anything: 1 } });
  useForm<Wizard>({ resolver: fluentResolver(wizard, { ruleSets: (values) => values.steps[0]?.kind }) });
  // @ts-expect-error the limit is a number
  useFluentForm({ validator: limited, context: { limit: '1' } });
});

test("useFluentForm fits wherever useForm's object does", function useHooks() {
  const form = useFluentForm({ validator: wizard, defaultValues: { steps: [] } });
  FormProvider({ ...form, children: null });
  useFieldArray({ control: form.control, name: 'steps' }).append({ kind: 'vehicle', model: '' });
  form.handleSubmit((values) => expectTypeOf(values).toEqualTypeOf<Wizard>(), undefined, {
    ruleSets: 'draft',
  });
  form.warningAt('steps.0.model');
  // @ts-expect-error there is no such field
  useFluentFormContext<Wizard>().isRequired('stops');

  const { steps, submit } = useWizard(form, { steps: [{ id: 'a', fields: ['steps.0'], title: 'First' }] });
  expectTypeOf(steps[0]!.title).toEqualTypeOf<'First'>();
  // @ts-expect-error there is no such field
  useWizard(form, { steps: [{ id: 'a', fields: ['stops'] }] });
  const [one, other] = [[{ id: 'a', fields: ['steps'] }], [{ id: 'b', fields: [] }]] as const;
  useWizard(form, { steps: form.formState.isDirty ? one : other });
  submit((values) => expectTypeOf(values).toEqualTypeOf<Wizard>());
});
