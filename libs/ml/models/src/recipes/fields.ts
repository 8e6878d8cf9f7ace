import { z } from 'zod';

/** A group of keys that may be left out as a whole. */
export function section<Shape extends z.ZodRawShape>(
  description: string,
  shape: Shape,
): z.ZodPrefault<z.ZodObject<Shape, z.core.$strict>> {
  const group = z.strictObject(shape).describe(description);
  return group.prefault({} as z.input<typeof group>);
}

/** A list, which may also be written as one value or as `a,b,c`. */
export function list<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  const asList = (value: unknown): unknown =>
    typeof value === 'string' ? value.split(',').map((each) => each.trim()) : [value ?? []].flat();
  return z.preprocess(asList, z.array(item).max(1000));
}

export const whole = (min: number, max: number): z.ZodInt => z.int().min(min).max(max);

/** More than 0, and at most 1. */
export const share = z.number().gt(0).max(1);

export const date = z.iso.date('Give a date such as 2024-09-07.').nullable().default(null);
