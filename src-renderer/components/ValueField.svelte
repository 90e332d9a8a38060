<script lang="ts" module>
  /** What the fields for lengths, prices, counts and text have in common. */
  export interface FieldProps<Value> {
    label: string;
    value: Value | undefined;
    hideLabel?: boolean;
    hint?: string;
    /** What an empty field means. */
    placeholder?: string;
    required?: boolean;
    disabled?: boolean;
    /** A rule beyond being readable: it answers with the reason why a value breaks it. */
    check?: (value: Value) => string | undefined;
    /** Gets nothing only where the field is not required. */
    onchange: (value: Value | undefined) => void;
  }
</script>

<script lang="ts" generics="Value">
  import { LIMITS } from '../../src-shared/base/limits.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import type { Typed } from '../../src-shared/order/read-typed.ts';
  import Field from './Field.svelte';

  const emptyFault = (): string => t('This cannot be empty.');

  interface Props extends FieldProps<Value> {
    suffix?: string;
    format: (value: Value) => string;
    read: (text: string) => Typed<Value>;
  }

  const { label, value, hideLabel, hint, required, check, onchange, format, read, ...rest }: Props = $props();

  const stored = $derived(value === undefined ? '' : format(value));
  /** What is typed and not yet accepted. */
  let draft: string | undefined = $state();
  let error: string | undefined = $state();

  /** Text that names a unit of its own needs none after it. */
  const suffix = $derived(/[a-z"']$/i.test(draft ?? stored) ? undefined : rest.suffix);

  function accept(): void {
    if (draft === undefined) return;
    const text = draft.trim();
    const typed = text === '' ? undefined : read(text);
    if (!typed) error = required ? emptyFault() : undefined;
    else error = typed.error ?? check?.(typed.value);
    if (error) return;
    draft = undefined;
    if (text !== stored) onchange(typed?.value);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') accept();
    if (event.key !== 'Escape' || draft === undefined) return;
    event.stopPropagation();
    draft = error = undefined;
  }
</script>

<Field {label} {hideLabel} {hint} {error}>
  <span class="box" data-suffix={suffix}>
    <input
      placeholder={rest.placeholder}
      disabled={rest.disabled}
      {required}
      maxlength={LIMITS.textLength}
      aria-label={label}
      aria-invalid={error !== undefined}
      style:padding-right={suffix && `calc(${suffix.length}ch + 16px)`}
      bind:value={() => draft ?? stored, (text) => ([draft, error] = [text, undefined])}
      onblur={accept}
      oninvalid={() => (error ??= emptyFault())}
      {onkeydown}
      {@attach (input) => input.setCustomValidity(error ?? '')}
    />
  </span>
</Field>

<style>
  .box {
    position: relative;
  }

  .box::after {
    position: absolute;
    top: 0;
    right: var(--space-2);
    color: var(--text-muted);
    font-size: var(--text-sm);
    line-height: var(--control-height);
    content: attr(data-suffix);
    pointer-events: none;
  }

  input {
    width: 100%;
  }
</style>
