namespace BrokerCutting.Formats;

/// <summary>What a plan can be written as.</summary>
public enum OutputKind
{
    /// <summary>The plan file, which <see cref="PlanFile.ReadAsync"/> reads.</summary>
    Json,

    /// <summary>All layouts as one picture.</summary>
    Svg,

    /// <summary>The print for the saw, with drawings and cut lists.</summary>
    Pdf,

    /// <summary>A row for each placement.</summary>
    Csv,

    /// <summary>The layouts for CAD and CNC.</summary>
    Dxf,

    /// <summary>A PDF with a label for each part.</summary>
    Labels,

    /// <summary>The stock after cutting, as a CSV list that the next job can read.</summary>
    RemainingStock,

    /// <summary>The job's lists and options, as a project.</summary>
    Project,
}
