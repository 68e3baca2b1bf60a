#!/usr/bin/env bash
# private_slurm.sh FOLDER COMMAND ... runs COMMAND beside a one-node Slurm that lives only as long as it does.
# Start it as root under `unshare --net --mount --pid --fork --mount-proc`, so that nothing outside sees the cluster.
set -euo pipefail
folder=$1
shift

ip link set lo up
ip address add 127.0.0.2/8 dev lo # address look-up fails while the only address is 127.0.0.1
mkdir -p "$folder"/{etc,state,spool}
mount --bind "$folder/etc" /etc/slurm # srun within a job reads only the default location
mount -t tmpfs -o mode=755 tmpfs /run
mkdir /run/munge

cat >/etc/slurm/slurm.conf <<CONF
ClusterName=test
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmUser=root
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
JobAcctGatherType=jobacct_gather/linux
JobAcctGatherFrequency=1
JobAcctGatherParams=OverMemoryKill
KillWait=2
SlurmdParameters=config_overrides
MinJobAge=43200
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldLogFile=$folder/controller.log
SlurmdLogFile=$folder/node.log
NodeName=$(hostname -s) NodeAddr=127.0.0.1 CPUs=2 RealMemory=8000
PartitionName=main Nodes=ALL Default=YES State=UP
CONF

mungekey --create --keyfile /run/munge/key
munged --force --key-file /run/munge/key --log-file /run/munge/log --seed-file /run/munge/seed
slurmctld
slurmd
for _ in $(seq 60); do
  [ "$(sinfo --noheader --format %t)" = idle ] && break
  sleep 1
done
"$@"
