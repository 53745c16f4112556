// Reads the manual and the licences, which the build puts beside the site and inside the one-file page.

export type Enclosure = "manual.json" | "licences.txt";

const readings = new Map<Enclosure, Promise<string>>();

async function read(file: Enclosure): Promise<string> {
  const template = document.getElementById(file);
  if (template instanceof HTMLTemplateElement) return template.content.textContent;
  const response = await fetch(file, { cache: "no-cache" });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.text();
}

/** The text is kept once it has come, and a failure is tried again at the next call. */
export function enclosed(file: Enclosure): Promise<string> {
  const reading = readings.get(file) ?? read(file);
  readings.set(file, reading);
  reading.catch(() => readings.delete(file));
  return reading;
}
