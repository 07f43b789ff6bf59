// Serves demo/site as any plain file server would.
import { preview } from 'vite';

const port = Number(process.env.PORT || 5173);

try {
  const { resolvedUrls } = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir: 'demo/site' },
    preview: { host: '127.0.0.1', port, strictPort: true, cors: true },
  });
  console.log(`The demo is at ${resolvedUrls.local[0]}`);
} catch (error) {
  console.error(`${error.message}. Set PORT to choose another.`);
  process.exitCode = 1;
}
