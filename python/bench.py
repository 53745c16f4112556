"""Measures a Python loop over products and their lengths. Run it with `./run bench python`."""

import time

import thompson_f as tf

TARGET = 200_000


def products_a_second(elements: list[tf.Element]) -> float:
    start = time.perf_counter()
    total = 0
    for g in elements:
        for h in elements:
            total += (g * h).length
    return len(elements) ** 2 / (time.perf_counter() - start)


def main() -> None:
    elements = tf.sample(20, 400, seed=1)
    rate = max(products_a_second(elements) for _ in range(5))
    verdict = "met" if rate >= TARGET else "MISSED"
    print(f"  products of 20-letter elements, with lengths {rate:9.0f} a second  at least {TARGET}: {verdict}")


if __name__ == "__main__":
    main()
