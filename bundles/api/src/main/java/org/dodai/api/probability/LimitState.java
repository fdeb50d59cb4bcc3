package org.dodai.api.probability;

import java.util.List;
import java.util.function.BinaryOperator;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Operation;
import org.dodai.api.graph.Operator;

/**
 * A failure event: the margin is zero or less, or undefined. A system has a margin too, the least or greatest of its
 * members', so a method that knows nothing of systems can treat one as any other limit state.
 *
 * @param members empty unless this is a system
 * @param parallel whether all members must fail, rather than any
 */
public record LimitState(String name, Expr margin, List<LimitState> members, boolean parallel) {
    public LimitState {
        members = List.copyOf(members);
    }

    public static LimitState of(String name, Expr margin) {
        return new LimitState(name, margin, List.of(), false);
    }

    /** Fails when any member does. */
    public static LimitState series(String name, List<LimitState> members) {
        return new LimitState(name, joined(members, Expr::min), members, false);
    }

    /** Fails when every member does. */
    public static LimitState parallel(String name, List<LimitState> members) {
        // An undefined member has failed, but max would pass its NaN on and so fail the others with it.
        Expr margin = joined(members, (a, b) -> Expr.max(failedIfUndefined(a), failedIfUndefined(b)));
        return new LimitState(name, margin, members, true);
    }

    private static Expr failedIfUndefined(Expr margin) {
        return Operation.of(Operator.DEFINED_OR, margin, Expr.constant(Double.NEGATIVE_INFINITY));
    }

    private static Expr joined(List<LimitState> members, BinaryOperator<Expr> join) {
        return members.stream()
                .map(member -> member.margin().regardedAs(Unit.ONE))
                .reduce(join)
                .orElseThrow(() -> new IllegalArgumentException("A system needs a member"));
    }
}
