# Asks for a name and prints a ticket with the time on it.
printf 'Name? '
read -r name
printf '\033[1m%s\033[0m came in at %s\n' "$name" "$(date +%H:%M:%S)"
