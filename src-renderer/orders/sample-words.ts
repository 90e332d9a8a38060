/** The sample job files are in English, for the command line. In the app they open in the current language. */
import type { Job, Material, Part } from '../../src-shared/job/job.ts';
import { tc } from '../../src-shared/language/translate.ts';

type Words = Partial<Record<string, string>>;

const orderWords = (): Words => ({
  Kitchen: tc('name of a sample order', 'Kitchen'),
  Glazing: tc('name of a sample order', 'Glazing'),
  'Shop signs': tc('name of a sample order', 'Shop signs'),
  Sample: tc('customer of a sample order', 'Sample'),
  'White melamine 18': tc('sample material, with any thickness in mm', 'White melamine 18'),
  'Oak veneer 19': tc('sample material, with any thickness in mm', 'Oak veneer 19'),
  'White HDF 3': tc('sample material, with any thickness in mm', 'White HDF 3'),
  'Clear float 4': tc('sample material, with any thickness in mm', 'Clear float 4'),
  'Clear float 8': tc('sample material, with any thickness in mm', 'Clear float 8'),
  'White gloss vinyl': tc('sample material, with any thickness in mm', 'White gloss vinyl'),
  'White ABS 1': tc('sample edge band, with its thickness in mm', 'White ABS 1'),
  'Oak ABS 2': tc('sample edge band, with its thickness in mm', 'Oak ABS 2'),
  Drawers: tc('sample group of drawer fronts', 'Drawers'),
});

const partWords = (): Words => ({
  'Base side': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Base side'),
  'Base bottom': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Base bottom'),
  'Sink bottom': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Sink bottom'),
  'Base rail': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Base rail'),
  'Sink rail': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Sink rail'),
  'Base shelf': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Base shelf'),
  'Wall side': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Wall side'),
  'Wall top': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Wall top'),
  'Wall shelf': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Wall shelf'),
  'Tall side': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Tall side'),
  'Tall shelf': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Tall shelf'),
  'Drawer side': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Drawer side'),
  'Drawer back': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Drawer back'),
  'Top drawer': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Top drawer'),
  'Middle drawer': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Middle drawer'),
  'Bottom drawer': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Bottom drawer'),
  'Base door': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Base door'),
  'Sink door': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Sink door'),
  'Wall door': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Wall door'),
  'Tall door': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Tall door'),
  'End panel': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'End panel'),
  Plinth: tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Plinth'),
  'Cabinet back': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Cabinet back'),
  'Tall back': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Tall back'),
  'Drawer bottom': tc('sample part of a base, sink, wall or tall kitchen cabinet', 'Drawer bottom'),
  'Living room': tc('sample pane of glass, or the room that it is for', 'Living room'),
  Bedroom: tc('sample pane of glass, or the room that it is for', 'Bedroom'),
  Kitchen: tc('sample pane of glass, or the room that it is for', 'Kitchen'),
  Bathroom: tc('sample pane of glass, or the room that it is for', 'Bathroom'),
  Stairs: tc('sample pane of glass, or the room that it is for', 'Stairs'),
  Fanlight: tc('sample pane of glass, or the room that it is for', 'Fanlight'),
  Cellar: tc('sample pane of glass, or the room that it is for', 'Cellar'),
  'Table top': tc('sample pane of glass, or the room that it is for', 'Table top'),
  Shelf: tc('sample pane of glass, or the room that it is for', 'Shelf'),
  'Shower screen': tc('sample pane of glass, or the room that it is for', 'Shower screen'),
  Splashback: tc('sample pane of glass, or the room that it is for', 'Splashback'),
  Fascia: tc('sample shop sign', 'Fascia'),
  'Window panel': tc('sample shop sign', 'Window panel'),
  'Door sign': tc('sample shop sign', 'Door sign'),
  'Opening hours': tc('sample shop sign', 'Opening hours'),
  'Pavement sign': tc('sample shop sign', 'Pavement sign'),
  Arrow: tc('sample shop sign', 'Arrow'),
  Sticker: tc('sample shop sign', 'Sticker'),
});

export function inOwnWords(job: Job): Job {
  const [words, labels] = [orderWords(), partWords()];
  const worded = (name: string): string => words[name] ?? name;
  const wordPart = (part: Part): Part => ({
    ...part,
    label: part.label && (labels[part.label] ?? part.label),
    group: part.group && worded(part.group),
    edges:
      part.edges && Object.fromEntries(Object.entries(part.edges).map(([side, band]) => [side, band && worded(band)])),
  });
  const wordMaterial = (material: Material): Material => ({
    ...material,
    name: worded(material.name),
    bands: material.bands?.map((band) => ({ ...band, name: worded(band.name) })),
    parts: material.parts.map(wordPart),
  });
  const customer = job.customer && worded(job.customer);
  return { ...job, name: worded(job.name), customer, materials: job.materials.map(wordMaterial) };
}
