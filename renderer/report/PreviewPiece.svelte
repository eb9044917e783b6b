<script lang="ts">
  import { FIGURE_GAP_PT, INKS, TINTS, titleSizePt } from '../../presentation/report/layout.ts';
  import { titleFacts, type Fact, type Report } from '../../presentation/report/report.ts';
  import type { Piece } from './pages.ts';
  import PreviewTable from './PreviewTable.svelte';

  const { piece, report, isAtTop = false }: { piece: Piece; report: Report; isAtTop?: boolean } = $props();

  /** As an image, an SVG can neither run scripts nor fetch anything. */
  const imageOf = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;
</script>

{#snippet factList(facts: readonly Fact[], sizePt: number)}
  <dl style:grid-template-columns="repeat({Math.max(3, facts.length)}, 1fr)">
    {#each facts as { label, value } (label)}
      <div>
        <dt>{label}</dt>
        <dd style:font-size="{sizePt}px">{value}</dd>
      </div>
    {/each}
  </dl>
{/snippet}

{#if piece.kind === 'title'}
  <p class="subject">{report.subject}</p>
  <h2 style:font-size="{titleSizePt(report.title)}px">{report.title}</h2>
  {@render factList(titleFacts(report), 9)}
  {#each report.notices as notice (notice)}
    <p class="panel" style:border-color={INKS.warning} style:background={TINTS.warning}>{notice}</p>
  {/each}
{:else if piece.kind === 'section'}
  <h3>{piece.text}</h3>
{:else if piece.kind === 'heading'}
  <h4>{piece.text}</h4>
{:else if piece.kind === 'banner'}
  <div class="panel" style:border-color={INKS[piece.tone]} style:background={TINTS[piece.tone]}>
    <p class="headline" style:color={INKS[piece.tone]}>{piece.headline}</p>
    {@render factList(piece.facts, 12)}
    {#each piece.lines as line, index (index)}<p>{line}</p>{/each}
  </div>
{:else if piece.kind === 'rows'}
  <PreviewTable {piece} showsHeader={piece.isFirst || isAtTop} />
{:else if piece.kind === 'figures'}
  <div class="figures" style:gap="{FIGURE_GAP_PT}px">
    {#each piece.figures as { title, svg }, index (index)}<img src={imageOf(svg)} alt={title} />{/each}
  </div>
{:else if piece.kind === 'list'}
  <ul>
    {#each piece.items as item (item)}<li>{item}</li>{/each}
  </ul>
{:else if piece.kind === 'contents'}
  <div class="contents">
    {#each piece.headings as heading (heading)}<p>{heading}</p>{/each}
  </div>
{:else}
  <p class={['prose', { note: piece.kind === 'note' }]}>{piece.text}</p>
{/if}

<style>
  .subject {
    color: var(--ink);
    font-size: 10px;
    font-weight: 700;
  }
  h2 {
    padding: 3px 0 9px;
    border-bottom: 1.2px solid var(--ink);
    line-height: 1.2;
  }
  h3 {
    margin: 14px 0 6px;
    color: var(--ink);
    font-size: 13px;
  }
  h4 {
    margin: 10px 0 4px;
    font-size: 10px;
  }
  dl {
    display: grid;
    gap: 8px;
    margin: 6px 0;
  }
  dt,
  .note {
    color: var(--muted);
    font-size: 7.5px;
  }
  .panel {
    margin-bottom: 6px;
    padding: 9px 12px;
    border-left: 3px solid;
    font-size: 9px;
  }
  .headline {
    font-size: 17px;
    font-weight: 700;
  }
  .prose {
    margin: 4px 0;
    white-space: pre-line;
  }
  .contents {
    columns: 2;
  }
  ul {
    margin: 0 0 8px;
    padding-left: 12px;
  }
  .figures {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    align-items: start;
    margin: 5px 0;
  }
  img {
    width: 100%;
  }
</style>
