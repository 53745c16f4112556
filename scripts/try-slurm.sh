# shellcheck shell=bash
# ./run slurm: runs growth.sbatch on a one-node Slurm of its own, kills one task, and runs that task again.
# The daemons listen on loopback only, and keep everything in a temporary folder.

LAST=2400
GEODESICS_LAST=600
COGROWTH_LAST=50
SHARES=4
[ "$(id -u)" = 0 ] || fail "Slurm's daemons need root; try this in a container"
need_debian_package slurmctld slurm-wlm munge
cargo build --locked --quiet --release
export THOMPSON=$PWD/target/release/thompson
script=$PWD/scripts/growth.sbatch
cluster=$(mktemp -d)
export SLURM_CONF=$cluster/slurm.conf
daemons=""
trap 'kill $daemons 2>/dev/null; wait; rm -rf "$cluster"' EXIT
cd "$cluster" || exit
chmod 755 .
mkdir state spool

# The node declares the memory that growth.sbatch asks for, on each of its CPUs.
cat >slurm.conf <<CONF
ClusterName=trial
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$cluster/munge.socket
StateSaveLocation=$cluster/state
SlurmdSpoolDir=$cluster/spool
SlurmctldPidFile=$cluster/slurmctld.pid
SlurmdPidFile=$cluster/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=4096
PartitionName=trial Nodes=localhost Default=YES
CONF
# No job uses control groups. Before 24.05 they cannot be turned off, but the old plugin asks nothing of the system.
if [ "$(slurmd -V | tr -dc 0-9 | cut -c1-4)" -ge 2405 ]; then plugin=disabled; else plugin=cgroup/v1; fi
echo "CgroupPlugin=$plugin" >cgroup.conf

# until_true WHAT COMMAND...
until_true() {
  local what=$1 deadline=$((SECONDS + 120))
  shift
  until "$@" >/dev/null 2>&1; do
    [ $SECONDS -lt $deadline ] || { tail -n 20 ./*.log >&2; fail "gave up waiting for $what"; }
    sleep 0.1
  done
}
node_is_idle() { [ "$(sinfo --noheader --format %t)" = idle ]; }
queue_is_empty() { [ -z "$(squeue --noheader)" ]; }
saved_parts() { find parts -name 'growth-*.txt' | wc -l; }

say "Starting munge and Slurm"
mungekey --create --keyfile munge.key
munged --foreground --key-file munge.key --socket "$cluster/munge.socket" --pid-file munge.pid --seed-file munge.seed \
  --force 2>munge.log &
daemons="$daemons $!"
until_true munge test -S munge.socket
slurmctld -D >slurmctld.log 2>&1 &
daemons="$daemons $!"
slurmd -D -N localhost >slurmd.log 2>&1 &
daemons="$daemons $!"
until_true "the node" node_is_idle

say "Submitting $SHARES shares of N = $LAST, and killing the second once it has saved a part"
job=$(sbatch --parsable --array="1-$SHARES" "$script" $LAST parts)
until_true "the second share's first part" test -f "parts/growth-$LAST-part-002.txt"
scancel --signal KILL --batch "${job}_2"
until_true "the array" queue_is_empty
before=$(saved_parts)

say "Running the second share again, with $before parts saved"
again=$(sbatch --parsable --wait --array=2 "$script" $LAST parts $SHARES)
cat "slurm-${again}_2.out"
[ "$(saved_parts)" -gt "$before" ] || fail "the kill came too late to leave any part missing"

say "Joining the shares"
"$THOMPSON" growth $LAST --work parts --format bfile >joined.txt 2>joined.log
grep '; 0 to compute' joined.log || fail "the shares left parts missing"
"$THOMPSON" growth $LAST --format bfile | cmp - joined.txt
say "The joined series equals that of a plain run"

say "Submitting $SHARES shares of the geodesics to N = $GEODESICS_LAST"
sbatch --wait --export=ALL,SERIES=geodesics --array="1-$SHARES" "$script" $GEODESICS_LAST geodesic-parts
"$THOMPSON" geodesics $GEODESICS_LAST --work geodesic-parts --format bfile >joined.txt 2>joined.log
grep '; 0 to compute' joined.log || fail "the shares left parts missing"
"$THOMPSON" geodesics $GEODESICS_LAST --format bfile | cmp - joined.txt
say "The joined geodesics equal those of a plain run"

say "Submitting $SHARES shares of the trivial words to length $COGROWTH_LAST"
sbatch --wait --export=ALL,SERIES=cogrowth --array="1-$SHARES" "$script" $COGROWTH_LAST cogrowth-parts
"$THOMPSON" cogrowth $COGROWTH_LAST --work cogrowth-parts --format bfile >joined.txt 2>joined.log
[ "$(grep -c 'with 25 of its 25 steps done' joined.log)" = $SHARES ] || fail "the shares left steps undone"
"$THOMPSON" cogrowth $COGROWTH_LAST --format bfile | cmp - joined.txt
say "The joined trivial words equal those of a plain run"
