// The six views, the pages of each, and the page that a link names.

import type { Loader } from "./common/Part";

export interface Page {
  /** The link's `view`. The Element view has none. */
  name?: string;
  title: string;
  /** What it shows, from the top. The Element view is part of the first load, and has nothing to fetch. */
  parts: Loader[];
  /** Only released links lead to it. It joins what are now two pages. */
  isUnlisted?: boolean;
}

export interface View {
  title: string;
  pages: [Page, ...Page[]];
}

const certificate: Loader = () => import("./rate/Certificate");
const analysis: Loader = () => import("./rate/Analysis");
const sample: Loader = () => import("./random/RandomView");
const estimates: Loader = () => import("./random/Estimates");

function single(title: string, name: string | undefined, ...parts: Loader[]): View {
  return { title, pages: [{ name, title, parts }] };
}

export const VIEWS: [View, ...View[]] = [
  single("Element", undefined),
  single("Two elements", "pair", () => import("./pair/PairView")),
  {
    title: "Growth",
    pages: [
      { name: "growth", title: "The terms", parts: [() => import("./growth/GrowthView")] },
      { name: "why", title: "Why (3 + √5)/2", parts: [certificate] },
      { name: "analysis", title: "Analyse a series", parts: [analysis] },
      { name: "rate", title: "Growth rate", parts: [certificate, analysis], isUnlisted: true },
    ],
  },
  single("Geodesics", "geodesics", () => import("./geodesics/GeodesicsView")),
  {
    title: "Experiments",
    pages: [
      { name: "sample", title: "Random elements", parts: [sample] },
      { name: "estimates", title: "Estimates", parts: [estimates] },
      { name: "sphere", title: "Spheres", parts: [() => import("./experiments/SphereView")] },
      { name: "ball", title: "Other generators", parts: [() => import("./experiments/BallView")] },
      { name: "cogrowth", title: "Cogrowth", parts: [() => import("./experiments/CogrowthView")] },
      { name: "family", title: "Families", parts: [() => import("./experiments/FamilyView")] },
      { name: "random", title: "Random elements and estimates", parts: [sample, estimates], isUnlisted: true },
    ],
  },
  {
    title: "Learn",
    pages: [
      { name: "learn", title: "What F is", parts: [() => import("./learn/WhatIsF")] },
      { name: "counting", title: "Counting elements", parts: [() => import("./counting/CountingView")] },
      { name: "shortest", title: "Shortest words", parts: [() => import("./learn/ShortestWordsLesson")] },
      { name: "walk", title: "Counting geodesics", parts: [() => import("./learn/CountingGeodesics")] },
    ],
  },
];

/** A name that is no page's gives the Element view. */
export function placeNamed(name: string | undefined): { view: View; page: Page } {
  for (const view of VIEWS) {
    const page = view.pages.find((each) => each.name === name);
    if (page) return { view, page };
  }
  return { view: VIEWS[0], page: VIEWS[0].pages[0] };
}
