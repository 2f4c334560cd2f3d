package org.argand.fitting.internal.fitters;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.argand.core.fit.FitOutcome;
import org.argand.core.fit.FitProblem;
import org.argand.core.fit.Fitter;

/**
 * A bounded particle swarm with constriction: v ← 0.7298·v + 1.496·(u₁·(own best − x) + u₂·(neighbours' best − x)), with u
 * uniform in 0 to 1. Neighbours lie on a ring, which keeps the swarm from settling on the first minimum that it meets. It
 * stops when the best cost has not fallen by a millionth for a while.
 */
public final class ParticleSwarm implements Fitter {
    private static final double INERTIA = 0.7298;
    private static final double PULL = 1.496;
    private static final double MAX_SPEED = 2;
    private static final int MAX_GENERATIONS = 2000;
    private static final int PATIENCE = 200;

    private static final class Particle {
        final double[] position;
        final double[] velocity;
        double[] best;
        double bestCost;

        Particle(double[] start, FitProblem problem) {
            position = start;
            velocity = new double[start.length];
            best = start.clone();
            bestCost = problem.cost(start);
        }

        void move(double[] leader, FitProblem problem, RandomGenerator random) {
            for (int k = 0; k < position.length; k++) {
                double pull =
                        random.nextDouble() * (best[k] - position[k]) + random.nextDouble() * (leader[k] - position[k]);
                double speed = Math.clamp(INERTIA * velocity[k] + PULL * pull, -MAX_SPEED, MAX_SPEED);
                double next = Math.clamp(position[k] + speed, problem.lower(k), problem.upper(k));
                velocity[k] = next - position[k];
                position[k] = next;
            }
            double cost = problem.cost(position);
            if (cost < bestCost) {
                best = position.clone();
                bestCost = cost;
            }
        }
    }

    @Override
    public FitOutcome minimise(FitProblem problem, RandomGenerator random) {
        Particle[] swarm = new Particle[20 + 3 * problem.dimension()];
        Arrays.setAll(
                swarm,
                i -> new Particle(i == 0 ? problem.start() : problem.near(problem.guess(random), random), problem));
        Particle best = swarm[0];
        double milestone = Double.POSITIVE_INFINITY;
        int lastGain = 0;
        for (int generation = 0; generation < MAX_GENERATIONS; generation++) {
            for (int i = 0; i < swarm.length; i++) {
                Particle left = swarm[(i + swarm.length - 1) % swarm.length];
                Particle leader = better(swarm[i], better(left, swarm[(i + 1) % swarm.length]));
                swarm[i].move(leader.best, problem, random);
                best = better(best, swarm[i]);
            }
            if (best.bestCost < milestone * (1 - 1e-6)) {
                milestone = best.bestCost;
                lastGain = generation;
            } else if (generation - lastGain > PATIENCE) {
                return new FitOutcome.Converged(best.best);
            }
        }
        return new FitOutcome.Stalled(
                best.best, "the swarm was still moving after " + MAX_GENERATIONS + " generations");
    }

    private static Particle better(Particle first, Particle second) {
        return second.bestCost < first.bestCost ? second : first;
    }
}
