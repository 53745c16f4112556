// Pans and zooms a picture, by mouse, wheel or touch.

import { signal } from "@preact/signals";
import { type Selection, select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";

/** Pan and zoom for one picture. It leaves the wheel and a single finger to the page until the picture is in use. */
export class Zoomer {
  readonly transform = signal(zoomIdentity);
  readonly #behaviour = zoom<HTMLElement, unknown>();
  #host: Selection<HTMLElement, unknown, null, undefined> | undefined;

  attach(host: HTMLElement): void {
    const isForPicture = (event: MouseEvent | TouchEvent): boolean => {
      if (event instanceof WheelEvent) return event.ctrlKey || event.metaKey || document.activeElement === host;
      return "touches" in event ? event.touches.length > 1 || this.transform.peek().k > 1 : event.button === 0;
    };
    this.#behaviour
      .filter(isForPicture)
      .clickDistance(4)
      .on("zoom", (event: D3ZoomEvent<HTMLElement, unknown>) => {
        this.transform.value = event.transform;
      });
    this.#host = select(host).call(this.#behaviour).on("dblclick.zoom", null);
  }

  limit(width: number, height: number, greatestZoom: number): void {
    const whole: [[number, number], [number, number]] = [
      [0, 0],
      [width, height],
    ];
    this.#behaviour.extent(whole).translateExtent(whole).scaleExtent([1, greatestZoom]);
    const { k, x, y } = this.transform.peek();
    // A smaller element or window can leave the view outside its new limits.
    if (k > greatestZoom || x < width * (1 - k) - 1 || y < height * (1 - k) - 1) this.zoomBy(1);
  }

  zoomBy(factor: number): void {
    this.#host?.call(this.#behaviour.scaleBy, factor);
  }

  /** In pixels of the screen. */
  panBy(x: number, y: number): void {
    const { k } = this.transform.peek();
    this.#host?.call(this.#behaviour.translateBy, x / k, y / k);
  }

  fit(): void {
    if (this.transform.peek() !== zoomIdentity) this.#host?.call(this.#behaviour.transform, zoomIdentity);
  }
}
