#!/bin/bash
# Stands in for sbatch with SBATCH_EXPORT=NONE: runs a copy of the script at once for each task, with no variable of the
# caller's. It lists each job in the file "submitted".
set -eu
tasks=
shift
while [[ $1 == --* ]]; do
    case $1 in
    --array) tasks=${2#1-} ;;
    --output) pattern=$2 ;;
    esac
    shift 2
done
if [[ -n $tasks ]] && ((tasks >= MOCK_MAX_ARRAY_SIZE)); then
    echo "sbatch: error: Invalid job array specification" >&2
    exit 1
fi
echo "${tasks:-single}" >>submitted
cp "$1" spooled
shift
for ((task = ${tasks:-1}; task > 0; --task)); do
    log=${pattern//\%\%/$'\1'}
    log=${log//\%a/$task}
    log=${log//\%j/7}
    env -i ${tasks:+"SLURM_ARRAY_TASK_ID=$task"} ./spooled "$@" >"${log//$'\1'/%}" 2>&1 || true
done
echo 7
