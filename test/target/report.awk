# Makes a table of bench.sh's figures, and checks them against budgets.txt.

$1 == "budget" { for (i = 3; i < NF; i += 2) budget[$2 " " $i] = $(i + 1) }
$1 == "run" { run[++runs] = $2 " " $3 }
$1 == "spent" {
    figure[run[$2]] += $4
    if (profile) print run[$2], $4, $3 | "sort -k1,2 -k3nr"
}
$1 == "flash" { figure[$2 " flash"] = $3 }
$1 == "fact" { figure["fact " $2] = $3; facts = facts "  " $2 " " $3 }

END {
    close("sort -k1,2 -k3nr")
    column_count = split("W1 W2 W3 W4 W5 flash", columns)
    row_count = split(cpu " per-pixel page classic 5x7-z sans sans-z gray gray-z", rows)
    for (r = 1; r <= row_count; r++) {
        printf "%-10s", rows[r]
        for (c = 1; c <= column_count; c++)
            printf "%8s", r == 1 ? columns[c] : figure[rows[r] " " columns[c]]
        print ""
    }
    print facts "\n"
    for (key in budget) {
        if (figure[key] == "" || cpu == "cortex-m3" && figure[key] > budget[key]) {
            print cpu ": " key " is '" figure[key] "', but its budget is " budget[key]
            failed = 1
        }
    }
    exit failed
}
