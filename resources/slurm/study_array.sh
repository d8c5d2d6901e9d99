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

refuse() {
    echo "$1" >&2
    exit 2
}

# Slurm runs this same script for each job, as: --as-job PARTS [NAME=VALUE...] -- COMMAND...
# All that a job needs is in its arguments, because with SBATCH_EXPORT=NONE it inherits no variable.
if [[ ${1:-} == --as-job ]]; then
    parts=$2
    shift 2
    while [[ $1 != -- ]]; do
        export "${1?}"
        shift
    done
    shift
    if ((parts == 0)); then
        exec "$@"
    fi
    exec "$@" --part "${SLURM_ARRAY_TASK_ID:-1}/$parts" --threads "${SLURM_CPUS_PER_TASK:-1}"
fi

if (($# < 3)) || [[ ! $1 =~ ^[1-9][0-9]{0,6}$ ]]; then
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

mvt=$(type -P "${MVT:-mvt}") || refuse "There is no program \"${MVT:-mvt}\". Set MVT to its path."
[[ $mvt == /* ]] || mvt=$PWD/$mvt
command -v sbatch >/dev/null || refuse "There is no sbatch here. Run this on a node from which jobs are submitted."
[[ $folder != *\\* ]] || refuse "Slurm cannot write logs into a folder with a backslash in its name. Choose another."
mkdir -p -- "$folder/logs" || refuse "The folder for the results cannot be made. Choose another."

# A mistake would otherwise show only after the wait in the queue, and then in every job. The last of so many parts
# has no channel, so the study checks its options and stops. The merge checks its own before it misses the results.
trial=$(mktemp -d)
trap 'rm -rf -- "$trial"' EXIT
"$mvt" study "${study[@]}" --save "$trial" --part 1000000000/1000000000 --threads 1 >/dev/null ||
    refuse "Nothing was submitted, because the study cannot start."
if ! complaint=$("$mvt" merge "$trial" "${merge[@]}" 2>&1 >/dev/null) &&
    [[ $complaint != *"channels are not finished"* ]]; then
    refuse "$complaint"$'\n'"Nothing was submitted, because the merge would fail."
fi

# An array's numbers must stay below MaxArraySize, which is 1001 by default, and their count within max_array_tasks.
config=$(scontrol show config 2>/dev/null) || true
most=1000
if [[ $config =~ MaxArraySize[[:space:]]*=[[:space:]]*([0-9]+) ]]; then
    most=$((BASH_REMATCH[1] - 1))
fi
if [[ $config =~ max_array_tasks=([0-9]+) ]] && ((BASH_REMATCH[1] < most)); then
    most=${BASH_REMATCH[1]}
fi
if ((jobs > most && jobs > 1)); then
    jobs=$((most > 1 ? most : 1))
    echo "This cluster limits the size of a job array (MaxArraySize), so $jobs jobs share the channels." >&2
fi
array=()
number=1
if ((most > 0)); then
    array=(--array "1-$jobs")
    number=%a
fi

# These decide which profiles and libraries the program finds.
variables=()
for name in HOME XDG_CONFIG_HOME MVT_PROFILE_PATH LD_LIBRARY_PATH; do
    if [[ -n ${!name:-} ]]; then
        variables+=("$name=${!name}")
    fi
done

submit() {
    local job
    job=$(sbatch --parsable "$@") || return
    # A federation adds its cluster's name.
    echo "${job%%;*}"
}

# In the name of a log, Slurm takes % for the start of a placeholder.
logs=${folder//\%/%%}/logs

# The first round designs each channel's ladder. The shared ladder follows from all of those, so the second round
# tries it. Neither waits for success: the merge names what is missing.
task=("${BASH_SOURCE[0]}" --as-job "$jobs" "${variables[@]}" -- "$mvt" study "${study[@]}" --save "$folder")
first=$(submit --job-name mvt-each "${array[@]}" --output "$logs/each-$number.txt" "${task[@]}") ||
    refuse "Slurm refused the first round, so nothing was submitted."
second=$(submit --job-name mvt-shared "${array[@]}" --output "$logs/shared-$number.txt" \
    --dependency "afterany:$first" "${task[@]}") ||
    refuse "Slurm took job $first, but refused the second round. Submit again when that job has ended."
last=$(submit --job-name mvt-merge --output "$logs/merge.txt" --dependency "afterany:$second" \
    "${BASH_SOURCE[0]}" --as-job 0 "${variables[@]}" -- "$mvt" merge "$folder" "${merge[@]}") ||
    refuse "Slurm took jobs $first and $second, but refused the merge. Run mvt merge when they have ended."
echo "Submitted jobs $first, $second and $last. The report will be in $folder/logs/merge.txt."
