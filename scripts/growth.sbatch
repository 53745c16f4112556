#!/usr/bin/env bash
#SBATCH --job-name=thompson-growth
#SBATCH --requeue
#
# One share of f(0..N) for each task of an array, in a folder that every node sees:
#
#   sbatch --array=1-16 --cpus-per-task=8 growth.sbatch N DIR
#
# To run some tasks again, name them, and give the number of shares: sbatch --array=3,7 growth.sbatch N DIR 16
set -euo pipefail

last=${1:?give N}
folder=${2:?give the work folder}
task=${SLURM_ARRAY_TASK_ID:?submit this with --array=1-K}
exec "${THOMPSON:-thompson}" growth "$last" --work "$folder" --shard "$task/${3:-$SLURM_ARRAY_TASK_COUNT}" \
  --threads "${SLURM_CPUS_PER_TASK:-1}"
