#include "lexer/gen/automata/simulate.h"

#include "lexer/gen/automata/subset.h"

Simulation simulation_new(const Nfa *nfa) {
    return (Simulation){.nfa = nfa, .seen = NEW_ARRAY(bool, nfa_state_count(nfa))};
}

void simulation_restart(Simulation *simulation, int start) {
    simulation->states.count = 0;
    vec_push(&simulation->states, start);
    epsilon_closure(simulation->nfa, &simulation->states, simulation->seen);
}

void simulation_step(Simulation *simulation, int byte) {
    const Nfa *nfa = simulation->nfa;
    IntVec next = {0};
    FOR_EACH(int, state, &simulation->states)
        FOR_EACH(const NfaEdge, edge, &nfa->edges.items[*state])
            if (edge->label != EPSILON && byte_set_has(&nfa->labels.items[edge->label], byte))
                vec_push(&next, edge->to);
    epsilon_closure(nfa, &next, simulation->seen);
    vec_free(&simulation->states);
    simulation->states = next;
}

IntVec simulation_rules(const Simulation *simulation) {
    IntVec rules = {0};
    FOR_EACH(const int, state, &simulation->states)
        if (simulation->nfa->accepts.items[*state])
            vec_push(&rules, simulation->nfa->accepts.items[*state]);
    ints_make_set(&rules);
    return rules;
}

int simulation_winner(const Simulation *simulation) {
    IntVec rules = simulation_rules(simulation);
    int winner = rules.count ? rules.items[0] : 0;
    vec_free(&rules);
    return winner;
}

void simulation_free(Simulation *simulation) {
    vec_free(&simulation->states);
    free(simulation->seen);
}
