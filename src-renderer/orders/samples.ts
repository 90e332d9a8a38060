import type { LucideIcon } from '@lucide/svelte';
import Cylinder from '@lucide/svelte/icons/cylinder';
import Grid from '@lucide/svelte/icons/grid-2x2';
import Layers from '@lucide/svelte/icons/layers';
import glazing from '../../resources/samples/glazing.json';
import kitchen from '../../resources/samples/kitchen.json';
import roll from '../../resources/samples/roll.json';
import { readJob } from '../../src-shared/job/job-file.ts';
import { t, tc } from '../../src-shared/language/translate.ts';
import { attempt } from '../components/toasts.svelte.ts';
import { takeJob } from '../state/take-job.ts';
import { inOwnWords } from './sample-words.ts';

interface Sample {
  label: string;
  description: string;
  icon: LucideIcon;
  onselect: () => void;
}

const opening = (jobFile: unknown) => (): void => void attempt(() => takeJob(inOwnWords(readJob(jobFile))));

export const samples = (): Sample[] => [
  {
    label: tc('name of a sample order', 'Kitchen'),
    description: t('Three boards, edge banding and matched fronts'),
    icon: Layers,
    onselect: opening(kitchen),
  },
  {
    label: tc('name of a sample order', 'Glazing'),
    description: t('Float glass with breakout, grinding and racks'),
    icon: Grid,
    onselect: opening(glazing),
  },
  {
    label: tc('name of a sample order', 'Shop signs'),
    description: t('Vinyl from the cheaper of two rolls'),
    icon: Cylinder,
    onselect: opening(roll),
  },
];
