using System.Text;

namespace BrokerCutting.Formats.Reading;

/// <summary>
/// The words that people and their tools use, in English, German, French, Polish, Russian, Spanish, Italian and
/// Dutch, in the form that <see cref="Key"/> gives them.
/// </summary>
internal static class Vocabulary
{
    private const string Accented = "àáâãäåąçćčďèéêëęěìíîïłñńňòóôõöøřśšťùúûüůýźżžё";
    private const string Unaccented = "aaaaaaacccdeeeeeeiiiilnnnoooooorsstuuuuuyzzzе";

    /// <summary>Headings by field, in the order of <see cref="Field"/>. Of two headings for one field, the earlier wins.</summary>
    private static readonly string[] Headings =
    [
        "id partid itemid stockid sheetid",
        "no nr n num number pos position lp partno partnumber itemno ref #",
        "name names partname label designation bezeichnung nazwa nom nombre nome naam наименование название part item piece panel teil bauteil element деталь pieza description desc beschreibung opis omschrijving",
        "lengthraw longueurdebit langeroh laengeroh cuttinglength cutlength rawlength length len lng lg l partlength sheetlength lange laenge longueur long dlugosc dl длина largo longitud lunghezza lengte finishedlength",
        "widthraw largeurdebit breiteroh cuttingwidth cutwidth rawwidth width wid wd w partwidth sheetwidth breite b largeur larg szerokosc szer ширина ancho larghezza breedte finishedwidth",
        "height ht hgt h",
        "wysokosc wys hohe hoehe hauteur высота alto altezza hoogte",
        "thicknessraw epaisseurdebit dickeroh thickness thick thk t dicke starke staerke epaisseur ep grubosc gr толщина espesor grosor spessore dikte",
        "unit units einheit unite",
        "quantity qty qnty quant q copies count demand pieces pcs pc numberofpieces noofpieces anzahl anz menge stuckzahl stuck stueck stk quantite qte nb ilosc szt sztuk liczba количество колво шт cantidad cant quantita qta aantal amount available instock",
        "value profit worth wert valeur wartosc ценность valor valore waarde",
        "cost price unitprice unitcost kosten preis cout prix koszt cena цена стоимость precio coste prezzo costo prijs",
        "materialname nomdelamatiere material mat matiere materiau werkstoff материал materiale materiaal board kolor",
        "materialtype typedematiere materialtyp type typ",
        "canrotate rotate rotation rotatable allowrotation mayrotate drehbar drehen pivoter obrot obracanie поворот girar",
        "oriented grain graindirection locked maserung faserrichtung fil sensdufil sloje uslojenie текстура veta venatura nerf",
        "enabled enable active include aktiv actif",
        "trim",
        "lefttrim trimleft",
        "righttrim trimright",
        "bottomtrim trimbottom",
        "toptrim trimtop",
    ];

    private static readonly Dictionary<string, Meaning> Meanings = Index();

    public static Meaning? Find(string key) => Meanings.GetValueOrDefault(key);

    public static bool IsYes(string key) => Has("1 yes y true x on ja j wahr oui vrai tak t prawda да истина si", key);

    public static bool IsNo(string key) => Has("0 no n false off none any na nein keine falsch non aucun faux nie brak falsz нет ложь nee", key);

    public static bool IsAlongGrain(string key) => Has("l length lengthwise long along langs longueur wzdluz вдоль", key);

    public static bool IsAcrossGrain(string key) => Has("w width widthwise cross across quer largeur wpoprzek поперек", key);

    public static bool IsTotal(string key) =>
        Has("total totals subtotal grandtotal sum summe gesamt zwischensumme somme soustotal razem suma lacznie итого всего totale totaal", key);

    public static bool IsPanel(string key) => Has("sheetgoods sheetgood panneau platte undefined indefini undefiniert inputpanel", key);

    public static bool IsNoPanel(string key) => Has(
        "hardware accessory solidwood dimensional dimensionallumber edgebanding edge veneer accessoire quincaillerie boismassif barre chant placage zubehor beschlag massivholz kante kantenband furnier", key);

    /// <summary>A word's letters and digits, in lower case and without accents.</summary>
    public static string Key(string text)
    {
        var key = new StringBuilder();
        foreach (var character in text.AsSpan(0, Math.Min(text.Length, Limits.TextLength)))
        {
            var lower = char.ToLowerInvariant(character);
            if (char.IsLetterOrDigit(lower))
            {
                key.Append(!char.IsAscii(lower) && Accented.IndexOf(lower) is var index and >= 0 ? Unaccented[index] : lower);
            }
        }

        return text == "#" ? text : key.ToString();
    }

    /// <summary>The key of a cell that says yes or no. Ticks and crosses become words, and any other sign stays as it is.</summary>
    public static string Answer(string text) => text.TrimEnd('\uFE0F') switch
    {
        "✓" or "✔" or "☑" or "✅" or "+" => "yes",
        "✗" or "✘" or "☐" or "❌" or "-" or "–" or "—" => "no",
        _ => Key(text) is { Length: > 0 } key ? key : text,
    };

    private static bool Has(string words, string key) => key.Length > 0 && $" {words} ".Contains($" {key} ", StringComparison.Ordinal);

    private static Dictionary<string, Meaning> Index()
    {
        var meanings = new Dictionary<string, Meaning>();
        for (var field = 0; field < Headings.Length; field++)
        {
            foreach (var heading in Headings[field].Split(' '))
            {
                meanings.Add(heading, new Meaning((Field)field, meanings.Count));
            }
        }

        return meanings;
    }
}

/// <summary>What a heading means. The lower rank wins when two columns mean the same.</summary>
internal sealed record Meaning(Field Field, int Rank);
