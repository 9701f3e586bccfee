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
export { readProblem } from './server/read-problem.js';
export type { StepState, StepStatus, WizardStep } from './wizard/steps.js';
