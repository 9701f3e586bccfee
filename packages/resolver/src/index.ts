export type { FluentResolverOptions } from './checking/request.js';
export { errorAt } from './errors/error-at.js';
export { listErrors, type NamedError } from './errors/list-errors.js';
export { fluentResolver } from './fluent-resolver.js';
export type { FieldWarning } from './form/form-verdict.js';
export {
  useFluentForm,
  useFluentFormContext,
  type UseFluentFormProps,
  type UseFluentFormReturn,
} from './hooks/use-fluent-form.js';
export { useWizard, type UseWizardProps, type UseWizardReturn } from './hooks/use-wizard.js';
export type { Scope } from './scopes/scope.js';
export { useControlledField, type UseControlledFieldReturn } from './scopes/use-controlled-field.js';
export { useField, type UseFieldOptions, type UseFieldReturn } from './scopes/use-field.js';
export { useList, type ListRow, type UseListReturn } from './scopes/use-list.js';
export { useVariant } from './scopes/use-variant.js';
export type { Variant, VariantStarts, VariantSwitch } from './scopes/variant-types.js';
export { readProblem } from './server/read-problem.js';
export type { StepState, StepStatus, WizardStep } from './wizard/steps.js';
