import { validator } from '@polyvalid/core';
import { expect, test } from 'vitest';
import { readProblem } from '../src/index.js';
import recorded from './fixtures/server-bodies.json' with { type: 'json' };
import { Field, Message, pause, renderForm, shown, shownNames, submit, type } from './harness.js';

const anyWording = expect.stringMatching(/\w/);

/** An input for each text or number, and a place for each list's or object's own message. */
function Inputs({ name, value }) {
  if (typeof value !== 'object') return <Field name={name} />;
  return (
    <>
      {Object.entries(value).map(([key, inner]) => (
        <Inputs key={key} name={name ? `${name}.${key}` : key} value={inner} />
      ))}
      {name && <Message name={name} />}
    </>
  );
}

test.each(recorded)(
  '$name shows as recorded, and an edit ends the error of its own input only',
  async ({ status, contentType, body, values, expected, mapKey: pattern }) => {
    const response = new Response(body === null ? null : JSON.stringify(body), {
      status,
      headers: contentType ? { 'Content-Type': contentType } : {},
    });
    const mapKey = pattern && ((key) => key.replace(new RegExp(pattern[0]), pattern[1]));
    const { form, onValid } = renderForm(
      { validator: validator(() => {}), defaultValues: values },
      <Inputs name="" value={values} />,
    );
    onValid.mockImplementationOnce(async () =>
      form().setServerErrors(await readProblem(response), { mapKey }),
    );
    await submit();
    await pause();
    // An empty list stands for any wording.
    const wanted = Object.entries(expected).map(([name, messages]) => [
      name,
      messages.join(' ') || anyWording,
    ]);
    expect(shown()).toEqual(Object.fromEntries(wanted));

    for (const { name } of document.querySelectorAll('input')) {
      if (!(name in expected)) continue;
      const others = shownNames().filter((other) => other !== name);
      await type(name, '1');
      expect(shownNames()).toEqual(others);
    }
  },
);

test("the refusal of Hono's Standard Schema middleware, with no hook, lands on its field", async () => {
  const body = { data: { email: '' }, error: [{ message: 'Needed.', path: ['email'] }], success: false };
  const { form, onValid } = renderForm({ validator: validator(() => {}) }, <Field name="email" />);
  onValid.mockImplementationOnce(async () =>
    form().setServerErrors(await readProblem(Response.json(body, { status: 400 }))),
  );
  await submit();
  await pause();
  expect(shown()).toEqual({ email: 'Needed.' });
});
