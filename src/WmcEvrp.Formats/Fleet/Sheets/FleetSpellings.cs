namespace WmcEvrp.Formats.Fleet.Sheets;

/// <summary>The headings of a fleet's columns, as lower-case words joined with no spaces and without their units.</summary>
internal static class FleetSpellings
{
    /// <summary>Headings of names that stand for one vehicle each, and not for a type.</summary>
    public const string Plates =
        "plate licenseplate licenceplate numberplate registration regno kennzeichen matricula immatriculation driver";

    /// <summary>Headings of a cost for each hour, which say so themselves.</summary>
    public const string Hourly = "hourlycost hourlyrate hourlywage stundenlohn stundensatz";

    private static readonly (FleetColumn Column, string Spellings)[] _table =
    [
        (FleetColumn.Name, "name typename type vehicle van truck charger model label nombre nome nom bezeichnung tipo typ vehiculo veiculo"
            + $" vehicule fahrzeug fahrzeugtyp id typeid code {Plates} kind role class category"),
        (FleetColumn.Remark, "description notes note comment comments remarks remark make manufacturer brand colour color year vin"
            + " phone owner no nr fuel fueltype descripcion bemerkung hersteller marca marque"),
        (FleetColumn.Available, "available count quantity qty vehicles vans trucks chargers numberofvehicles numberofvans numberofchargers"
            + " noofvehicles numvehicles numberavailable howmany fleetsize number units active inuse inservice enabled anzahl cantidad"
            + " quantidade quantite disponibles verfugbar"),
        (FleetColumn.Capacities, "capacities namedcapacities othercapacities compartments"),
        (FleetColumn.Battery, "battery batterycapacity batterysize usablebattery energycapacity batterie bateria akku batteriekapazitat"),
        (FleetColumn.Range, "range maxrange electricrange batteryrange reichweite autonomia autonomie"),
        (FleetColumn.Consumption, "consumption energyconsumption energyuse efficiency verbrauch consumo consommation"),
        (FleetColumn.EscortConsumption, "escortconsumption consumptiononescort consumptionwhileescorting consumptionwhilecharging"),
        (FleetColumn.ChargeRate,
            "chargerate chargingrate chargepower chargingpower power outputpower output ladeleistung potencia puissance"),
        (FleetColumn.InitialCharge, "initialcharge startcharge startingcharge chargeatstart chargeatdeparture initialsoc startsoc soc"
            + " stateofcharge currentcharge batterylevel initialbattery ladestand cargainicial chargeinitiale"),
        (FleetColumn.Reserve, "reserve batteryreserve mincharge minimumcharge minsoc minimumsoc minbattery minimumbattery reserva"),
        (FleetColumn.FixedCost, "fixedcost fixedcosts fixed dailycost dailyrate dayrate fixkosten costefijo costofijo custofixo coutfixe"),
        (FleetColumn.DistanceCost, "distancecost costperdistance variablecost kmcost kilometerkosten"),
        (FleetColumn.TimeCost, $"timecost costpertime durationcost {Hourly}"),
        (FleetColumn.Start, "depot startdepot homedepot depotid depotname startdepotid startlocation startsite startsat startpoint home"
            + " base homebase origin garage standort deposito start from"),
        (FleetColumn.End, "enddepot enddepotid returndepot finishdepot endlocation endsite endsat endpoint returnsto returnto destination"
            + " zieldepot end to finish"),
        (FleetColumn.Returns, "returns return returnstodepot returntodepot mustreturn roundtrip ruckkehr retour regresa retorno"),
        (FleetColumn.Earliest, "earliest shiftstart shiftstarts shiftfrom shiftbegin startofshift starttime earlieststart earliestdeparture"
            + " departure departuretime availablefrom workstart twstart schichtbeginn arbeitsbeginn beginn von inicio inicioturno"
            + " horainicio debut"),
        (FleetColumn.Latest, "latest shiftend shiftends shiftto shiftuntil endofshift endtime finishtime latestend latestreturn"
            + " returnby backby availableuntil availableto until workend twend schichtende arbeitsende ende bis fin finturno horafin fim"),
        (FleetColumn.Shift, "shift shifthours shifttimes workinghours workhours hours availability timewindow schicht arbeitszeit turno"
            + " horario horaires"),
        (FleetColumn.LatestDeparture, "latestdeparture lastdeparture lateststart leaveby departby leavesby spatesteabfahrt"),
        (FleetColumn.MaxDuration, "maxduration maximumduration maxrouteduration maxroutetime maxtime maxworkingtime maxworktime maxshift"
            + " maxshiftlength maxshiftduration durationlimit maxdauer maxarbeitszeit duracionmaxima duracaomaxima dureemax dureemaximale"),
        (FleetColumn.MaxDistance, "maxdistance maximumdistance maxroutedistance maxroutelength distancelimit maxstrecke maxdistanz"
            + " distanciamaxima distancemax distancemaximale"),
        (FleetColumn.Margin, "margin safetymargin buffer timebuffer leadtime puffer margen marge"),
        (FleetColumn.Skills, "skills skill capabilities equipment features qualifications tags habilidades competencias competences"
            + " fahigkeiten faehigkeiten ausstattung"),
        (FleetColumn.Underway, "underway alreadyout enroute ontheroad unterwegs"),
        (FleetColumn.Speed, "speed averagespeed avgspeed geschwindigkeit velocidad velocidade vitesse"),
        (FleetColumn.Detour, "detour detourfactor roadfactor circuity umwegfaktor"),
    ];

    private static readonly Dictionary<string, (FleetColumn Column, int Rank)> _bySpelling = _table
        .SelectMany(entry => entry.Spellings.Split(' ').Select((spelling, rank) => (spelling, (entry.Column, rank))))
        .ToDictionary();

    /// <summary>The column that a heading names, and how well, where less is better.</summary>
    public static (FleetColumn Column, int Rank)? Find(string joined) => _bySpelling.TryGetValue(joined, out var found) ? found : null;

    /// <summary>The columns that a heading may name, where its unit decides: "cost per km", "max hours" or just "kWh".</summary>
    public static FleetColumn[] ByUnit(string joined) => joined switch
    {
        "cost" or "costs" or "price" or "kosten" or "coste" or "costo" or "custo" or "cout" =>
            [FleetColumn.FixedCost, FleetColumn.DistanceCost, FleetColumn.TimeCost],
        "rate" or "wage" or "drivercost" or "labourcost" or "laborcost" =>
            [FleetColumn.DistanceCost, FleetColumn.TimeCost, FleetColumn.ChargeRate],
        "max" or "maximum" or "maxworking" or "maxdaily" or "maxroute" => [FleetColumn.MaxDistance, FleetColumn.MaxDuration],
        "capacity" or "energy" => [FleetColumn.Battery, FleetColumn.Consumption],
        "" => [FleetColumn.Battery, FleetColumn.Consumption, FleetColumn.ChargeRate, FleetColumn.DistanceCost, FleetColumn.TimeCost],
        _ => [],
    };
}
