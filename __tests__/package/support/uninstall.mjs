import { rmSync } from 'node:fs';

export default function uninstall() {
  rmSync(process.env.SHEAVES_CONSUMER, { recursive: true, force: true });
}
