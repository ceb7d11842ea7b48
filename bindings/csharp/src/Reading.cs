using Tristim.Interop;

namespace Tristim;

/// <summary>A reading of a calibrated sensor. It keeps its table alive, and is for one thread at a time.</summary>
public sealed unsafe partial class Reading
{
    private readonly Weights table;
    private tristim_reading state;

    internal Reading(Weights table, tristim_reading state) => (this.table, this.state) = (table, state);

    // The collector may have moved the table since the last call.
    private static tristim_reading* WithTable(tristim_reading* state, ulong* words)
    {
        state->weights = (tristim_weights*)words;
        return state;
    }
}
