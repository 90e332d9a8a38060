<!--
  A translated sentence with elements in it, each where the language wants it:
  <Sentence text={t('Press {key} to plan.', { key: place('key') })}>{#snippet key()}<kbd>F5</kbd>{/snippet}</Sentence>
-->
<script lang="ts" module>
  /** Unicode keeps these two for a program's own use, so no name holds them. */
  const PLACES = /\uFDD0(\w+)\uFDD1/;

  export const place = (snippet: string): string => `\uFDD0${snippet}\uFDD1`;
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  const { text, ...snippets }: { text: string; [name: string]: Snippet | string | undefined } = $props();
</script>

{#each text.split(PLACES) as piece, index (index)}
  {@const snippet = index % 2 === 1 ? snippets[piece] : undefined}
  {#if typeof snippet === 'function'}{@render snippet()}{:else}{piece}{/if}
{/each}
