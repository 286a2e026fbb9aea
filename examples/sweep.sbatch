#!/bin/sh
#SBATCH --array=1-8
#SBATCH --cpus-per-task=2
#SBATCH --time=1:00:00
#SBATCH --requeue
# Each task takes its shard from the array. Afterwards: endemic merge out.shard-*.csv -o out.csv
endemic sweep cholera --vary beta_H=0.005..0.5:400000 --measure "final(I)" --threads "$SLURM_CPUS_PER_TASK" -o out.csv
