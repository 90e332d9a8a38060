import { isBadRow, type Question, type SkippedRow } from '../../src-shared/import/findings.ts';
import { withChoice, type ListChoices, type ListKind, type ListReading } from '../../src-shared/import/list-reading.ts';
import { nameOfFile, type ListedSizes } from '../../src-shared/import/listed-material.ts';
import { decimalOfPasted } from '../../src-shared/import/pasted-decimal.ts';
import { previewImport, type Preview } from '../../src-shared/ipc/import-channels.ts';
import { cutSize } from '../../src-shared/job/cut-size.ts';
import type { Unit } from '../../src-shared/length/units.ts';
import { attempt, messageOf } from '../components/toasts.svelte.ts';
import { call } from '../state/bridge.ts';
import type { ImportStart } from '../state/import-state.svelte.ts';
import { shop } from '../state/shop.svelte.ts';
import { takeJob } from '../state/take-job.ts';
import { MaterialChoices, type MaterialSource } from './material-choices.svelte.ts';
import { recallColumns, recallMaterials, rememberColumns, rememberMaterials } from './remembered.ts';

/** One file on its way in. Nothing is stored before `commit`. */
export class ImportSession {
  readonly start: ImportStart;
  readonly materials: MaterialChoices;

  kind: ListKind = $state('parts');
  choices: ListChoices = $state.raw({});
  preview: Preview | undefined = $state.raw();
  /** Why the file cannot be read, or why it could not be stored. */
  failure: string | undefined = $state();
  busy: boolean = $state(false);
  columnsRecalled: boolean = $state(false);

  orderName: string = $state('');
  intoOpenOrder: boolean = $state(false);
  sizes: ListedSizes = $state('cut');
  leaveOutBadRows: boolean = $state(false);

  readonly list: ListReading | undefined = $derived(this.preview?.list);
  readonly unit: Unit = $derived((this.preview?.list ?? this.preview?.job)?.unit ?? shop.settings.unit);
  readonly questions: Question[] = $derived(this.list?.questions ?? []);
  /** The one to answer now. */
  readonly question: Question | undefined = $derived(this.questions[0]);
  readonly badRows: SkippedRow[] = $derived(this.list?.skipped.filter(isBadRow) ?? []);

  readonly #source: MaterialSource = $derived.by(() => {
    const job = this.preview?.job;
    const ofJob = job?.materials.map((material) => ({
      ...material,
      listedName: material.name,
      bands: material.bands ?? [],
    }));
    return { listed: ofJob ?? this.list?.materials ?? [], unit: this.unit, job };
  });

  /** Only then does it matter whether the listed sizes are cut or finished ones. */
  readonly hasAllowances: boolean = $derived.by(() => {
    if (!this.list || this.list.cutSizes) return false;
    return this.materials.rows.some((row) => {
      const setUp = this.materials.setUpOf(row);
      const allowances = { ...setUp, bands: [...(setUp.bands ?? []), ...row.listed.bands] };
      return row.listed.parts.some((part) => {
        const cut = cutSize(part, part.edges, allowances);
        return cut.length !== part.length || cut.width !== part.width;
      });
    });
  });

  readonly isReady: boolean = $derived(
    !this.busy &&
      this.#source.listed.length > 0 &&
      this.questions.length === 0 &&
      (this.badRows.length === 0 || this.leaveOutBadRows),
  );

  /** Counts the readings, so that a slow answer cannot replace a newer one. */
  #readings = 0;

  constructor(start: ImportStart) {
    this.start = start;
    this.kind = start.kind;
    this.orderName = nameOfFile(start.file.name);
    this.intoOpenOrder = start.order !== undefined;
    this.sizes = start.pasted ? 'finished' : 'cut';
    this.materials = new MaterialChoices(() => this.#source, start.order?.materialId);
    void attempt(async () => void (this.materials.remembered = await recallMaterials()));
    void this.#read(true);
  }

  /** Another kind of list or another worksheet has other tables, and other tables have other columns. */
  choose(change: ListChoices, kind: ListKind = this.kind): void {
    const otherTables = kind !== this.kind || 'worksheet' in change;
    const afresh = otherTables || 'tables' in change;
    const kept = {
      ...this.choices,
      ...(otherTables && { tables: undefined }),
      ...(afresh && { columns: undefined, assigned: undefined, doubtedRows: undefined }),
    };
    this.kind = kind;
    this.choices = withChoice(kept, change);
    if (change.assigned) this.columnsRecalled = false;
    void this.#read(afresh);
  }

  /** Tells whether all is stored. */
  async commit(): Promise<boolean> {
    const { list, kind } = this;
    this.busy = true;
    try {
      const resolved = this.materials.resolve(list?.cutSizes ? 'cut' : this.sizes);
      const remembered = this.materials.toRemember();
      const job = {
        ...this.preview?.job,
        name: this.orderName,
        unit: this.unit,
        materials: resolved.map(({ material }) => material),
      };
      const orderId = this.intoOpenOrder ? this.start.order?.id : undefined;
      const { machine, changed } = this.materials.machinesToStore();
      const materialIds = resolved.map(({ id }) => id);
      await takeJob(job, { orderId, materialIds, machine: list && (machine.id ?? machine), asGiven: !list });
      for (const { id, rules } of changed) await shop.changeMachine(id, { rules });
      void attempt(() => rememberMaterials(remembered));
      if (list && (this.choices.columns || this.choices.assigned)) void attempt(() => rememberColumns(kind, list));
      return true;
    } catch (error) {
      this.failure = messageOf(error);
      return false;
    } finally {
      this.busy = false;
    }
  }

  async #read(recall: boolean): Promise<void> {
    const reading = ++this.#readings;
    this.busy = true;
    try {
      const preview = await call(previewImport, { ...this.start.file, kind: this.kind, choices: this.choices });
      const columns = recall && preview.list ? await recallColumns(this.kind, preview.list) : undefined;
      if (reading !== this.#readings) return;
      if (recall) this.columnsRecalled = columns !== undefined;
      if (columns) return this.choose({ columns });
      const decimal = this.start.pasted && !this.choices.decimal && preview.list && decimalOfPasted(preview.list);
      if (decimal) return this.choose({ decimal });
      if (preview.job) this.orderName = preview.job.name;
      [this.preview, this.failure, this.leaveOutBadRows] = [preview, undefined, false];
    } catch (error) {
      if (reading !== this.#readings) return;
      // The columns stay, so that the choice which led here can be taken back.
      this.preview = this.list && { list: { ...this.list, materials: [], skipped: [], notes: [], questions: [] } };
      this.failure = messageOf(error);
    }
    this.busy = false;
  }
}
