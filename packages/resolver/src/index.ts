export type { FluentResolverOptions } from './checking/question.js';
export { errorAt } from './errors/error-at.js';
export { listErrors, type NamedError } from './errors/list-errors.js';
export { fluentResolver } from './fluent-resolver.js';
export {
  useFluentForm,
  useFluentFormContext,
  type UseFluentFormProps,
  type UseFluentFormReturn,
} from './hooks/use-fluent-form.js';
export type { FieldWarning } from './hooks/use-form-extras.js';
export { useWizard, type UseWizardProps, type UseWizardReturn } from './hooks/use-wizard.js';
export type { StepState, StepStatus, WizardStep } from './wizard/steps.js';
