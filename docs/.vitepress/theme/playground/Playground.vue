<script setup>
import { onMounted, onUnmounted, ref, shallowRef } from 'vue';
import { fromHash, toHash } from './address.js';

const FIRST_EXAMPLE = `import { maps, sortBy, sumBy } from 'sheaves';

const harvest = [
  { crop: 'rye', tonnes: 12 },
  { crop: 'oat', tonnes: 7 },
  { crop: 'rye', tonnes: 5 },
];

const total = (rows) => sumBy(rows, 'tonnes');
console.log(maps.rollup(harvest, 'crop', total));
sortBy(harvest, 'tonnes');`;

const host = ref();
const editor = shallowRef();
const lines = ref([]);
const running = ref(false);
let runInWorker;
let stop;
let saveTimer;

function run() {
  stop?.();
  saveInAddress();
  lines.value = [];
  running.value = true;
  stop = runInWorker(editor.value.read(), {
    onLine: (line) => lines.value.push(line),
    onEnd: () => (running.value = false),
  });
}

function saveInAddress() {
  if (host.value) history.replaceState(history.state, '', toHash(editor.value.read()));
}

// Some browsers allow only a few changes of the address in a second.
function saveSoon() {
  clearTimeout(saveTimer);
  saveTimer = setTimeout(saveInAddress, 300);
}

// Code that comes by a link is only shown. It runs when the visitor asks.
function showLinkedCode() {
  const code = fromHash(location.hash);
  if (code === undefined || code === editor.value.read()) return;
  stop?.();
  lines.value = [];
  editor.value.write(code);
}

// The editor is large, and only this page needs it.
onMounted(async () => {
  const [{ createEditor }, runner] = await Promise.all([import('./editor.js'), import('./runInWorker.js')]);
  if (!host.value) return;
  runInWorker = runner.runInWorker;
  const code = fromHash(location.hash) ?? FIRST_EXAMPLE;
  editor.value = createEditor(host.value, code, { onChange: saveSoon, onRun: run });
  addEventListener('hashchange', showLinkedCode);
});

onUnmounted(() => {
  stop?.();
  clearTimeout(saveTimer);
  editor.value?.destroy();
  removeEventListener('hashchange', showLinkedCode);
});
</script>

<template>
  <div class="playground">
    <div ref="host" class="editor" />
    <p>
      <button type="button" :disabled="!editor" @click="run">Run</button> <span>or press Ctrl+Enter</span>
    </p>
    <output aria-label="Result" :aria-busy="running">
      <div v-for="(line, index) in lines" :key="index" :class="{ error: line.isError }">{{ line.text }}</div>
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
  padding: 6px 24px;
  border-radius: 20px;
  background: var(--vp-button-brand-bg);
  color: var(--vp-button-brand-text);
  font-weight: 600;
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
