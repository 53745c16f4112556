// The seed field, which samples and estimates share.

import { MAX_SEED } from "../../../pkg/constants";
import type { Setting } from "../common/NumberForm";

export const SEED: Setting = { label: "Seed", initial: 1, most: MAX_SEED };
