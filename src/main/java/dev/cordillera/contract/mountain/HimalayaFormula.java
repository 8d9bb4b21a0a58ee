package dev.cordillera.contract.mountain;

import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.Expression;
import java.util.ArrayList;
import java.util.List;

/**
 * What a Himalaya makes of the performances it removes.
 *
 * @param weight 1 for a sum; for an average, one over the periods
 */
public record HimalayaFormula(Bounds local, double weight, Bounds global, double participation) {

    /**
     * One observation's removal.
     *
     * @param levels each asset's performance, or 0 if it was removed before
     * @param removed 1 for the asset that is removed now, and 0 for the others
     */
    public record Removal(List<Expression> levels, Expression best, List<Expression> removed) {
        /** Removes the first asset whose performance is the highest. */
        static Removal of(List<Expression> levels) {
            List<Expression> bestSoFar = new ArrayList<>();
            for (Expression level : levels) {
                bestSoFar.add(
                        bestSoFar.isEmpty()
                                ? level
                                : bestSoFar.get(bestSoFar.size() - 1).max(level));
            }
            Expression best = bestSoFar.get(levels.size() - 1);
            // Each comparison has the two sides of a cut, and so no tie, which adjoints would have to approach from one
            // side.
            Expression[] bestFrom = levels.toArray(Expression[]::new);
            for (int j = levels.size() - 2; j > 0; j--) {
                bestFrom[j] = bestFrom[j].max(bestFrom[j + 1]);
            }
            List<Expression> removed = new ArrayList<>();
            Expression notYet = Expression.ONE;
            for (int j = 0; j < levels.size(); j++) {
                Expression later = j == levels.size() - 1 ? Expression.ZERO : bestFrom[j + 1].above(bestSoFar.get(j));
                removed.add(notYet.minus(later));
                notYet = later;
            }
            return new Removal(levels, best, removed);
        }

        /** An asset's level after the removal. */
        public Expression left(int asset) {
            return levels.get(asset).times(removed.get(asset).not());
        }
    }

    public Expression lock(Expression performance) {
        return performance.minus(1).clamp(local);
    }

    /** The sum or the average, before the global bounds. */
    public Expression aggregate(Expression lockedSum) {
        return lockedSum.times(weight);
    }

    Expression pay(Expression lockedSum) {
        return aggregate(lockedSum).clamp(global).times(participation);
    }
}
