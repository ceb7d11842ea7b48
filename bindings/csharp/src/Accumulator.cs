using Tristim.Interop;

namespace Tristim;

/// <summary>A spectrum that is measured band by band. It keeps its table alive, and is for one thread at a time.</summary>
public sealed unsafe partial class Accumulator
{
    private readonly Weights table;
    private tristim_accumulator state;

    internal Accumulator(Weights table, tristim_accumulator state) => (this.table, this.state) = (table, state);

    // The collector may have moved the table since the last call.
    private static tristim_accumulator* WithTable(tristim_accumulator* state, ulong* words)
    {
        state->weights = (tristim_weights*)words;
        return state;
    }
}
