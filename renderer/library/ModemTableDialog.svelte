<!-- Edits a modem table as text, which may be pasted or read from a file, beside what it is understood to say. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { copyOf } from '../../core/library/copies.ts';
  import type { SavedItem } from '../../core/library/item.ts';
  import { countOf } from '../../core/notation/display.ts';
  import { parseQuantity, SHARE } from '../../core/notation/quantity.ts';
  import { MODEM_TABLE } from '../../core/scenario/catalogue/modem.ts';
  import { valueProblem } from '../../core/scenario/parameter.ts';
  import { MAX_NAME_LENGTH, type ModemTable } from '../../core/scenario/scenario.ts';
  import { modcodsText } from '../../formats/modem/modem-text.ts';
  import { describeModemTable, modcodsTable, unusedNotes } from '../../presentation/views/modem-table.ts';
  import { pickFiles, planner, release, type StagedFile } from '../client/index.ts';
  import Button from '../ui/Button.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { firstRefused, type Draft } from '../ui/field.ts';
  import { Job } from '../ui/job.svelte.ts';
  import JobProgress from '../ui/JobProgress.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberedText from '../ui/NumberedText.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { Preview } from '../ui/preview.svelte.ts';
  import ProblemList from '../ui/ProblemList.svelte';
  import TextField from '../ui/TextField.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { library } from './library-state.svelte.ts';
  import PickDialog from './PickDialog.svelte';

  interface Props {
    title: string;
    /** The label of the main button. */
    action: string;
    /** What to start from, if anything. */
    table?: ModemTable;
    file?: StagedFile;
    /** An item of the library changes its name only by renaming. */
    keepsName?: boolean;
    offersLibrary?: boolean;
    ontable: (table: ModemTable) => unknown;
    onclose: () => void;
  }

  const {
    title,
    action,
    table,
    file,
    keepsName = false,
    offersLibrary = false,
    ontable,
    onclose,
  }: Props = $props();

  const EXAMPLE = modcodsText({
    modcods: [
      { name: 'QPSK 1/2', bitsPerSymbol: 0.99, esn0Db: 1.8 },
      { name: '8PSK 3/4', bitsPerSymbol: 2.23, esn0Db: 8.7 },
    ],
  });

  const start = untrack(() => table);
  let name = $state(start?.name ?? 'My modem');
  let text = $state(start ? modcodsText(start) : '');
  let rollOff = $state(start?.rollOff ?? null);
  let typedRollOff = $state<number | null>();
  let origin = start?.origin;
  let isPicking = $state(false);
  const drafts = new SvelteSet<Draft>();
  const storing = new Job<boolean>();

  const givenRollOff = $derived((typedRollOff === undefined ? rollOff : typedRollOff) ?? undefined);
  const request = $derived(text.trim() === '' ? undefined : { rows: text, rollOff: givenRollOff });
  const preview = new Preview(() => request, planner.previewModemTable);
  const {
    table: read,
    problems,
    notes,
  } = $derived(preview.answer ?? { table: null, problems: [], notes: [] });
  const faultyLines = $derived(problems.map(({ path }) => Number(/^row (\d+)/.exec(path)?.[1])));
  const isNamed = $derived(name.trim() !== '' && name.length <= MAX_NAME_LENGTH);
  const isReady = $derived(preview.isCurrent && isNamed && !firstRefused(drafts) && !storing.running);

  /** What the file holds is another table, with nothing of the one before. */
  async function load(chosen: StagedFile): Promise<void> {
    text = await planner.modemTableText({ file: chosen });
    [rollOff, origin] = [null, undefined];
    if (!keepsName) name = chosen.name.replace(/(?<=.)\.\w+$/, '');
  }

  async function take(files: readonly StagedFile[]): Promise<void> {
    const [first] = files;
    if (first) await toasts.attempt(() => load(first));
    release(files);
  }

  const choose = async () => take(await pickFiles({ title: 'Import a modem table' }));

  async function finish(finished: ModemTable): Promise<void> {
    if (await storing.run(async () => (await ontable(finished), true))) onclose();
  }

  function onsubmit(): void {
    if (read && isReady) void finish({ name: name.trim(), ...(origin && { origin }), ...read });
  }

  onMount(() => {
    if (file) void toasts.attempt(() => load(file));
    library.takeModemFiles = take;
    return () => {
      if (library.takeModemFiles === take) library.takeModemFiles = undefined;
    };
  });
</script>

<Dialog {title} size="large" {onclose} {onsubmit} action={{ label: action, disabled: !read || !isReady }}>
  <div class="sides">
    <div class="one-column">
      <NumberedText label="Rows, under a header" placeholder={EXAMPLE} {faultyLines} bind:value={text} />
      <div class="fields">
        {#if !keepsName}
          <TextField
            label="Name"
            error={isNamed ? undefined : `Type a name of up to ${MAX_NAME_LENGTH} characters.`}
            bind:value={name}
          />
        {/if}
        <NumberField
          layout="stacked"
          label={MODEM_TABLE.rollOff.label}
          help={MODEM_TABLE.rollOff.help}
          value={rollOff ?? undefined}
          parse={(typed) => parseQuantity(typed, SHARE)}
          validate={(value) => valueProblem(MODEM_TABLE.rollOff, value)}
          step={0.05}
          {drafts}
          onchange={(value) => (rollOff = value)}
          onclear={() => (rollOff = null)}
          onpreview={(value) => (typedRollOff = value)}
        />
      </div>
    </div>
    <div class="one-column" aria-busy={request !== undefined && !preview.isCurrent}>
      {#if preview.job.error}
        <JobProgress job={preview.job} label="Reading the table" />
      {:else if read}
        <Notice>
          {#each [...notes, ...unusedNotes(read)] as note (note)}<p>{note}</p>{/each}
        </Notice>
        <DataTable hideTitle maxHeight="16rem" table={modcodsTable('As it is read', read)} />
      {:else if problems.length > 0}
        <Notice tone="error" title="{countOf(problems.length, 'problem')} to mend">
          <ProblemList label="Problems" maxHeight="20rem" {problems} />
        </Notice>
      {:else}
        <p>Paste cells from a spreadsheet or a data sheet, type them, or drop a CSV or XLSX file here.</p>
        <p class="muted">
          Each row needs an efficiency, in bit/symbol or bit/s/Hz, and the least Es/N0, Eb/N0 or C/N at which
          it works. Its name may be in one column, or in two for the modulation and the code rate.
        </p>
      {/if}
    </div>
  </div>
  {#if storing.error}<JobProgress job={storing} label="Storing" />{/if}
  {#snippet footer()}
    <Button icon="file" onclick={choose}>Choose a file…</Button>
    {#if offersLibrary}
      <Button icon="library" onclick={() => (isPicking = true)}>From the library…</Button>
    {/if}
    <p class="fills-row muted" role="status">{read && preview.isCurrent ? describeModemTable(read) : ''}</p>
  {/snippet}
</Dialog>

{#if isPicking}
  <PickDialog
    kind="modem"
    onpick={(saved) => void finish(copyOf(saved as SavedItem<'modem'>))}
    onclose={() => (isPicking = false)}
  />
{/if}

<style>
  .sides {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-4);
  }
  .sides > div {
    gap: var(--space-3);
  }
  .fields {
    display: grid;
    grid-template-columns: 2fr 1fr;
    align-items: start;
    gap: var(--space-3);
  }
  [aria-busy='true'] {
    opacity: 0.55;
  }
  [role='status'] {
    text-align: right;
  }
</style>
