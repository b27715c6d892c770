<script setup>
import { nextTick, onMounted, onUnmounted, ref, shallowRef } from 'vue';
import { fromHash, toHash } from './address.js';
import { readDraft, saveDraft } from './draft.js';

const FIRST_EXAMPLE = `import { maps, sortBy, sumBy } from 'sheaves';

const harvest = [
  { crop: 'rye', tonnes: 12 },
  { crop: 'oat', tonnes: 7 },
  { crop: 'rye', tonnes: 5 },
];

const total = (rows) => sumBy(rows, 'tonnes');
console.log(maps.rollup(harvest, 'crop', total));
sortBy(harvest, 'tonnes');`;

const INCOMPLETE = {
  text: 'This link is incomplete, so its code was not opened. Ask for the whole link.',
  isError: true,
};

const host = ref();
const result = ref();
const editor = shallowRef();
const lines = ref([]);
const running = ref(false);
const runKey = ref('Ctrl+Enter');
let runInWorker;
let stop;
let saveTimer;
let ownPath;

function run() {
  stop?.();
  saveInAddress();
  lines.value = [];
  running.value = true;
  revealResult();
  stop = runInWorker(editor.value.read(), { onLine: (line) => lines.value.push(line), onEnd });
}

function onEnd() {
  if (!running.value) return;
  running.value = false;
  if (lines.value.length === 0) {
    lines.value.push({
      text: 'It ran, with nothing to show. Log a value, or end with an expression.',
      isNote: true,
    });
  }
  revealResult();
}

/** On a narrow screen the result lies below the editor, and a long one has its error at the end. */
async function revealResult() {
  await nextTick();
  result.value?.scrollIntoView({ block: 'nearest' });
  result.value?.scrollTo({ top: result.value.scrollHeight });
}

function saveInAddress() {
  if (location.pathname === ownPath) history.replaceState(history.state, '', toHash(editor.value.read()));
}

// Some browsers allow only a few changes of the address in a second.
function onChange() {
  saveDraft(editor.value.read());
  clearTimeout(saveTimer);
  saveTimer = setTimeout(saveInAddress, 300);
}

// Code that comes by a link is only shown. It runs when the visitor asks.
function openLink() {
  const { code, isIncomplete } = fromHash(location.hash);
  if (!isIncomplete && (code === undefined || code === editor.value.read())) return;
  stop?.();
  lines.value = isIncomplete ? [INCOMPLETE] : [];
  if (isIncomplete) revealResult();
  else editor.value.write(code);
}

// The editor is large, and only this page needs it.
onMounted(async () => {
  ownPath = location.pathname;
  if (/Mac|iPhone|iPad/.test(navigator.platform)) runKey.value = '⌘+Enter';
  const [{ createEditor }, runner] = await Promise.all([import('./editor.js'), import('./runInWorker.js')]);
  if (!host.value) return;
  runInWorker = runner.runInWorker;
  const { code, isIncomplete } = fromHash(location.hash);
  if (code !== undefined) saveDraft(code);
  editor.value = createEditor(host.value, isIncomplete ? '' : (readDraft() ?? FIRST_EXAMPLE), {
    onChange,
    onRun: run,
  });
  openLink();
  addEventListener('hashchange', openLink);
});

onUnmounted(() => {
  stop?.();
  clearTimeout(saveTimer);
  editor.value?.destroy();
  removeEventListener('hashchange', openLink);
});
</script>

<template>
  <div class="playground">
    <div ref="host" class="editor" />
    <p>
      <button type="button" class="action" :disabled="!editor" @click="run">Run</button>
      <span>or press {{ runKey }}</span>
    </p>
    <output ref="result" aria-label="Result" :aria-busy="running">
      <div
        v-for="(line, index) in lines"
        :key="index"
        :class="{ error: line.isError, note: line.isNote }"
        v-text="line.text"
      />
      <div v-if="running" class="note">Running…</div>
    </output>
  </div>
</template>

<style scoped>
.playground {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  margin: 24px 0;
}

.editor,
output {
  display: block;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  background: var(--vp-code-block-bg);
  font: 13px/1.7 var(--vp-font-family-mono);
}

output {
  min-height: 6rem;
  max-height: 70vh;
  scroll-margin: 80px 0 16px;
  overflow-y: auto;
  padding: 12px 16px;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}

.editor {
  min-height: 16rem;
}

.editor:focus-within {
  border-color: var(--vp-c-brand-1);
}

.editor :deep(.cm-editor) {
  outline: none;
}

.editor :deep(.cm-scroller) {
  font: inherit;
}

.editor :deep(.cm-content) {
  min-height: 16rem;
  padding: 12px 0;
  caret-color: var(--vp-c-text-1);
}

.editor :deep(.cm-gutters) {
  border: none;
  background: none;
  color: var(--vp-c-text-3);
}

.editor :deep(.cm-tooltip) {
  border-color: var(--vp-c-divider);
  background: var(--vp-c-bg-elv);
}

.editor :deep(.cm-tooltip li + li) {
  margin-top: 0;
}

p {
  color: var(--vp-c-text-2);
  font-size: 14px;
}

button {
  margin-right: 8px;
}

.note {
  color: var(--vp-c-text-2);
}

.error {
  color: var(--vp-c-danger-1);
}

@media (width >= 960px) {
  .playground {
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    column-gap: 16px;
  }

  output {
    grid-area: 1 / 2;
  }
}

/* A phone has no Ctrl key, and no room for a summary beside the list of names. */
@media (width < 640px) {
  p span,
  .editor :deep(.cm-completionInfo) {
    display: none;
  }
}
</style>
