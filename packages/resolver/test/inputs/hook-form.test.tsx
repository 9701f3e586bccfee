import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validator } from '@polyvalid/core';
import { renderHook } from '@testing-library/react';
import { createFormControl } from 'react-hook-form';
import { expect, onTestFinished, test, vi } from 'vitest';
import { useFluentForm } from '../../src/index.js';

const SOURCE = join(import.meta.dirname, '../../src');

/** The underscored members of `control` that each source file reads. */
const USES = readdirSync(SOURCE, { recursive: true })
  .filter((file) => /(?<!\.test(-d)?)\.tsx?$/.test(file))
  .flatMap((file) => {
    const names = readFileSync(join(SOURCE, file), 'utf8').match(/(?<=\.)_[a-z]\w+/g) ?? [];
    return names.map((name) => ({ file, name }));
  });

test("only one folder reads react-hook-form's underscored members", () => {
  expect(new Set(USES.map(({ file }) => file.split(/[\\/]/)[0]))).toEqual(new Set(['rhf']));
});

test.each([...new Set(USES.map(({ name }) => name))])(
  'a version without %s is refused with an error that names it, and the versions that work',
  (name) => {
    // React 18 also reports what a render throws, to the console and to the window.
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const silence = (event) => event.preventDefault();
    window.addEventListener('error', silence);
    onTestFinished(() => window.removeEventListener('error', silence));
    const { formControl } = createFormControl();
    // `useForm` itself needs the member, so it is hidden only from those who ask whether it is there.
    const { control } = formControl;
    const lacking = new Proxy(control, {
      getOwnPropertyDescriptor: (target, key) =>
        key === name ? undefined : Reflect.getOwnPropertyDescriptor(target, key),
    });
    const props = { validator: validator(() => {}), formControl: { ...formControl, control: lacking } };
    expect(() => renderHook(() => useFluentForm(props))).toThrow(
      new RegExp(`react-hook-form has no control\\.${name}\\b.*works with 7\\.55 to`),
    );
  },
);
