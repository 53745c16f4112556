// Turns SVG into PNG.

import { askWorker } from "../../engine/quick";
import { notice } from "../../state/store";

export const CSS_PIXELS_PER_INCH = 96;
/** Pixels to each of the picture's own, which is enough for print. */
const PNG_SCALE = 3;
/** Some browsers refuse a canvas with a side past 16,384. */
const MAX_PNG_SIDE = 16_000;
/** Safari on iOS leaves a larger canvas blank. */
const MAX_PNG_PIXELS = 16_777_216;

/** The scale at which every browser can draw a picture of this size. */
function scaleFor(width: number, height: number, wanted: number): number {
  const bySide = MAX_PNG_SIDE / Math.max(width, height);
  const byArea = Math.sqrt(MAX_PNG_PIXELS / (width * height));
  return Math.min(wanted, bySide, byArea);
}

/** If the picture has to be scaled down, a notice says so. */
export async function svgToPng(svg: string, wanted: number = PNG_SCALE): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = scaleFor(image.width, image.height, wanted);
  const width = Math.max(1, Math.floor(image.width * scale));
  const height = Math.max(1, Math.floor(image.height * scale));
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext("2d");
  if (!context) throw new Error("the browser gave no canvas to draw on");
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  const png = await canvas.convertToBlob({ type: "image/png" });
  // Safari also caps the memory of all canvases together, and is slow to free one by itself.
  canvas.width = 0;
  if (scale < wanted) {
    notice.value =
      `The PNG was scaled down to ${width} × ${height} pixels, since some browsers cannot draw a larger one. ` +
      "The SVG is sharp at any size.";
  }
  const bytes = new Uint8Array(await png.arrayBuffer());
  const dotsPerInch = (CSS_PIXELS_PER_INCH * width) / image.width;
  return new Blob([await askWorker((api) => api.withResolution(bytes, dotsPerInch))], { type: png.type });
}
