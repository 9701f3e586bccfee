export type { FluentResolverOptions } from './resolver/request.js';
export { errorAt } from './errors/error-at.js';
export { listErrors, type NamedError } from './errors/list-errors.js';
export { fluentResolver } from './resolver/fluent-resolver.js';
export type { FieldWarning } from './store/form-result.js';
export {
  useFluentForm,
  useFluentFormContext,
  type UseFluentFormProps,
  type UseFluentFormReturn,
} from './react/form/use-fluent-form.js';
export { useWizard } from './react/wizard/use-wizard.js';
export type { Scope } from './react/scope.js';
export { useControlledField, type UseControlledFieldReturn } from './react/fields/use-controlled-field.js';
export { useField, type UseFieldOptions, type UseFieldReturn } from './react/fields/use-field.js';
export { useList, type ListRow, type UseListReturn } from './react/fields/use-list.js';
export { useVariant } from './react/fields/use-variant.js';
export type { Variant, VariantStarts, VariantSwitch } from './react/fields/variant-types.js';
export { readProblem } from './server/read-problem.js';
export type {
  ScopeStep,
  StepState,
  UseWizardProps,
  UseWizardReturn,
  WizardStep,
} from './react/wizard/wizard-types.js';
export type { StepStatus } from './wizard/step-states.js';
export { useErrors, type ShownError } from './react/values/use-errors.js';
export { useLimits, type Limits } from './react/values/use-limits.js';
export { useOptional, type UseOptionalReturn } from './react/fields/use-optional.js';
export { useScopeIf } from './react/values/use-scope-if.js';
export { useValue, type Cleaned } from './react/values/use-value.js';
export { useDraft, type UseDraftOptions } from './react/draft/use-draft.js';
export type { UseDraftReturn } from './react/draft/draft-view.js';
export type { DraftStatus } from './draft/form-draft.js';
export type { DraftStorage } from './draft/draft-slot.js';
