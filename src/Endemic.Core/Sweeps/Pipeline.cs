namespace Endemic.Sweeps;

internal static class Pipeline
{
    private const int AheadPerThread = 4;

    /// <summary>Computes numbered pieces on several threads, and gives them in order. The threads wait when they are far ahead.</summary>
    /// <param name="newWorker">Makes one thread's function, given a token that ends its work.</param>
    public static IEnumerable<T> InOrder<T>(
        long count, int threads, Func<CancellationToken, Func<long, T>> newWorker, CancellationToken cancellation)
    {
        using CancellationTokenSource stopping = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using SemaphoreSlim room = new(AheadPerThread * threads);
        Dictionary<long, T> ready = [];
        Exception? failure = null;
        long next = -1;
        void Work()
        {
            try
            {
                Func<long, T> compute = newWorker(stopping.Token);
                for (room.Wait(stopping.Token); Interlocked.Increment(ref next) is long piece && piece < count; room.Wait(stopping.Token))
                {
                    T result = compute(piece);
                    lock (ready)
                    {
                        ready[piece] = result;
                        Monitor.Pulse(ready);
                    }
                }
            }
            catch (Exception thrown)
            {
                lock (ready)
                {
                    failure ??= thrown;
                    Monitor.Pulse(ready);
                }
            }
        }

        Thread[] workers =
            [.. Enumerable.Range(0, (int)Math.Min(threads, count)).Select(_ => Algebra.DeepStack.Start(Work, stopping.Token))];
        try
        {
            for (long piece = 0; piece < count; piece++)
            {
                T? result;
                lock (ready)
                {
                    while (!ready.Remove(piece, out result))
                    {
                        if (failure is not null)
                        {
                            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(failure);
                        }

                        Monitor.Wait(ready);
                    }
                }

                room.Release();
                yield return result;
            }
        }
        finally
        {
            stopping.Cancel();
            Array.ForEach(workers, worker => worker.Join());
        }
    }
}
