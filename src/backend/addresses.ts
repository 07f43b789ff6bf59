export const isWebAddress = (path: string): boolean => /^https?:\/\//i.test(path);

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}
