<!-- The kerf and trim of a new material. A machine that the shop has keeps its kerf, which other materials share. -->
<script lang="ts">
  import { uniformTrim } from '../../src-shared/job/job.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import type { Unit } from '../../src-shared/length/units.ts';
  import type { Preset } from '../../src-shared/order/presets.ts';
  import LengthField from './LengthField.svelte';

  interface Props {
    preset: Preset;
    unit: Unit;
    onchange: (preset: Preset) => void;
  }

  const { preset, unit, onchange }: Props = $props();
  const { machine, board } = $derived(preset);
</script>

<LengthField
  label={t('Kerf')}
  kind="allowance"
  hint={machine.id === undefined ? undefined : t('Set under Machines')}
  disabled={machine.id !== undefined}
  {unit}
  value={machine.rules.kerf}
  onchange={(kerf = 0) => onchange({ ...preset, machine: { ...machine, rules: { ...machine.rules, kerf } } })}
/>
<LengthField
  label={t('Trim at each edge')}
  kind="allowance"
  {unit}
  value={board.trim.top}
  onchange={(trim = 0) => onchange({ ...preset, board: { ...board, trim: uniformTrim(trim) } })}
/>
