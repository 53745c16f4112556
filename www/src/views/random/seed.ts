import type { Setting } from "../common/NumberForm";

export const SEED: Setting = { label: "Seed", initial: 1, most: 999_999_999_999_999 };
