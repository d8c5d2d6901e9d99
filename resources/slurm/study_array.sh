#!/usr/bin/env bash
# Studies a scanner's channels as a Slurm job array, and merges them into one file for the board.
set -euo pipefail

usage() {
    cat >&2 <<'END'
study_array.sh JOBS FOLDER STUDY_ARGUMENT... [-- MERGE_ARGUMENT...]

  study_array.sh 100 results data/ --channel-per-file --dac ad5668 -- -o scanner.mem

FOLDER holds the results and the logs, and every node must see it. Submit again to finish what was interrupted.
MVT names the program, if it is not on the path. Slurm's own SBATCH_ACCOUNT, SBATCH_PARTITION, SBATCH_TIMELIMIT
and so on choose where the jobs run.
END
    exit 2
}

mvt=${MVT:-mvt}

# Slurm runs this same script for each job.
case ${1:-} in
--as-task) exec "$mvt" study "${@:3}" --part "$SLURM_ARRAY_TASK_ID/$2" --threads "${SLURM_CPUS_PER_TASK:-1}" ;;
--as-merge) exec "$mvt" merge "${@:2}" ;;
esac

if (($# < 3)) || [[ ! $1 =~ ^[1-9][0-9]*$ ]]; then
    usage
fi
jobs=$1
folder=$2
shift 2
study=()
while (($#)) && [[ $1 != -- ]]; do
    study+=("$1")
    shift
done
merge=("${@:2}")

if ! command -v "$mvt" >/dev/null; then
    echo "There is no program \"$mvt\". Set MVT to its path." >&2
    exit 2
fi
mkdir -p "$folder/logs"

submit() {
    local job
    job=$(sbatch --parsable "$@") || return
    # A federation adds its cluster's name.
    echo "${job%%;*}"
}

# The first round designs each channel's ladder. The shared ladder follows from all of those, so the second round
# tries it. Neither waits for success: the merge names what is missing.
task=("${BASH_SOURCE[0]}" --as-task "$jobs" "${study[@]}" --save "$folder")
first=$(submit --job-name mvt-each --array "1-$jobs" --output "$folder/logs/each-%a.txt" "${task[@]}")
second=$(submit --job-name mvt-shared --array "1-$jobs" --output "$folder/logs/shared-%a.txt" \
    --dependency "afterany:$first" "${task[@]}")
last=$(submit --job-name mvt-merge --output "$folder/logs/merge.txt" --dependency "afterany:$second" \
    "${BASH_SOURCE[0]}" --as-merge "$folder" "${merge[@]}")
echo "Submitted jobs $first, $second and $last. The report will be in $folder/logs/merge.txt."
