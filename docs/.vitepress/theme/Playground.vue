<script setup>
import { onMounted, onUnmounted, ref } from 'vue';
import { runInWorker } from './runInWorker.js';

const code = ref(`const harvest = [
  { crop: 'rye', tonnes: 12 },
  { crop: 'oat', tonnes: 7 },
  { crop: 'rye', tonnes: 5 },
];

console.log(maps.rollup(harvest, (row) => row.crop, (rows) => sumBy(rows, (row) => row.tonnes)));
sortBy(harvest, 'tonnes');`);
const lines = ref([]);
const running = ref(false);
let stop;

function run() {
  stop?.();
  lines.value = [];
  running.value = true;
  stop = runInWorker(code.value, {
    onLine: (line) => lines.value.push(line),
    onEnd: () => (running.value = false),
  });
}

// A reference page links here with its example. It is shown, and runs only when asked to.
onMounted(() => {
  const encoded = /^#code=([\w-]+)$/.exec(location.hash)?.[1];
  if (!encoded) return;
  const bytes = atob(encoded.replaceAll('-', '+').replaceAll('_', '/'));
  code.value = new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
});
onUnmounted(() => stop?.());
</script>

<template>
  <div class="playground">
    <textarea
      v-model="code"
      aria-label="Code"
      rows="12"
      spellcheck="false"
      autocapitalize="off"
      @keydown.ctrl.enter.prevent="run"
      @keydown.meta.enter.prevent="run"
    />
    <p><button type="button" @click="run">Run</button> or press Ctrl+Enter</p>
    <output aria-label="Result" :aria-busy="running">
      <div v-for="(line, index) in lines" :key="index" :class="{ error: line.isError }">{{ line.text }}</div>
    </output>
  </div>
</template>

<style scoped>
textarea,
output {
  display: block;
  width: 100%;
  min-height: 6rem;
  padding: 12px 16px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  background: var(--vp-code-block-bg);
  font: 14px/1.6 var(--vp-font-family-mono);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}

textarea:focus {
  border-color: var(--vp-c-brand-1);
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
</style>
