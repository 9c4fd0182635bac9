#!/bin/sh
# One shard of a sweep for each task of a Slurm job array, numbered from 1. Each writes to OUT/shard-K.
#   sbatch --array=1-N cluster/sweep.sbatch N OUT CASE [SWEEP OPTIONS]
# N is given apart from the array, so that one lost task can be sent again with --array=K and resume.
# JOURNAL_ORBIT names the launcher, if it is not ./journal-orbit.
#SBATCH --job-name=journal-orbit
#SBATCH --mem=1G
#SBATCH --requeue
set -eu
shards=${1:?give the number of shards}
out=${2:?give a folder for the results}
shift 2
exec "${JOURNAL_ORBIT:-./journal-orbit}" sweep "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" --out "$out/shard-$SLURM_ARRAY_TASK_ID"
