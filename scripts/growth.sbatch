#!/usr/bin/env bash
#SBATCH --job-name=thompson-growth
#SBATCH --requeue
#SBATCH --mem-per-cpu=2G
#SBATCH --time=01:00:00
#
# One share of f(0..N) for each task of an array, in a folder that every node sees:
#
#   sbatch --array=1-16 --cpus-per-task=8 growth.sbatch N DIR
#
# For g(0..N), add --export=ALL,SERIES=geodesics. That needs about 24 N² bytes on each CPU, and ten times the time.
# For trivial words, add --export=ALL,SERIES=cogrowth. Each task then needs much of the whole count's memory: see
# docs/guide/long-runs.md.
#
# To run some tasks again, name them, and give the number of shares: sbatch --array=3,7 growth.sbatch N DIR 16
#
# The memory and time above suit N = 10000 on 16 tasks of 8 CPUs. For another run, give sbatch your own:
#
#   --mem-per-cpu  about 15 N² bytes, and some to spare: 2G for N = 10000, and 8G for N = 20000.
#   --time         the work grows as N⁴, and all the CPUs share it. N = 5000 takes about 5 CPU-minutes with AVX-512;
#                  allow several times that. A task that runs out of time keeps its finished parts, so run it again.
set -euo pipefail

last=${1:?give N}
folder=${2:?give the work folder}
task=${SLURM_ARRAY_TASK_ID:?submit this with --array=1-K}
shares=${3:-$SLURM_ARRAY_TASK_COUNT}
# Shares are numbered from 1, so in an array from 0 the last one is left for task 0.
share=$((task == 0 ? shares : task))
exec "${THOMPSON:-thompson}" "${SERIES:-growth}" "$last" --work "$folder" --shard "$share/$shares" \
  --threads "${SLURM_CPUS_PER_TASK:-1}"
