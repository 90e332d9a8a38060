<script lang="ts" generics="Value">
  import type { Choice } from './choices.ts';

  interface Props {
    label: string;
    value: Value;
    options: readonly Choice<Value>[];
    disabled?: boolean;
    onchange?: (value: Value) => void;
  }

  let { label, value = $bindable(), options, disabled = false, onchange }: Props = $props();
  const name = $props.id();

  function choose(next: Value): void {
    value = next;
    onchange?.(next);
  }
</script>

<div class="segmented" role="radiogroup" aria-label={label}>
  {#each options as option, index (index)}
    <label title={option.hint}>
      <input type="radio" {name} {disabled} checked={option.value === value} onchange={() => choose(option.value)} />
      {option.label}
    </label>
  {/each}
</div>

<style>
  .segmented {
    display: inline-flex;
    flex: none;
    flex-wrap: wrap;
    width: fit-content;
    max-width: 100%;
    min-height: var(--control-height);
    padding: 2px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }

  label {
    position: relative;
    display: grid;
    place-items: center;
    min-height: calc(var(--control-height) - 6px);
    padding: 0 10px;
    border-radius: 4px;
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
  }

  label:has(:checked) {
    background: light-dark(var(--surface), #343940);
    box-shadow: 0 1px 2px rgb(0 0 0 / 0.16);
    color: var(--text);
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }

  label:has(:disabled) {
    opacity: 0.55;
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
  }

  input:enabled {
    cursor: pointer;
  }
</style>
