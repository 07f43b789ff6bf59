const MAX_VARIANTS = 4;

/** Builds an index when it is first needed, and keeps it for as long as its owner lives. */
export function memo<Owner extends object, Index>(
  build: (owner: Owner) => Index,
  indexes = new WeakMap<Owner, Index>(),
): (owner: Owner) => Index {
  return (owner) => {
    if (!indexes.has(owner)) indexes.set(owner, build(owner));
    return indexes.get(owner)!;
  };
}

/** Keeps the last few variants of an index, such as one per time zone, so that requests cannot fill the memory. */
export function memoVariants<Index>(): (owner: object, variant: string, build: () => Index) => Index {
  const variantsOf = memo(() => new Map<string, Index>());
  return (owner, variant, build) => {
    const variants = variantsOf(owner);
    const index = variants.get(variant) ?? build();
    variants.delete(variant);
    variants.set(variant, index);
    if (variants.size > MAX_VARIANTS) variants.delete(variants.keys().next().value!);
    return index;
  };
}
