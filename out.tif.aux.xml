<PAMDataset>
  <PAMRasterBand band="1">
    <Description>estimate, z 5</Description>
    <Histograms>
      <HistItem>
        <HistMin>1.131266742944717</HistMin>
        <HistMax>2.177171438932419</HistMax>
        <BucketCount>6</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|1|1|1|1|1</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">2.1024639606476</MDI>
      <MDI key="STATISTICS_MEAN">1.6911759972572</MDI>
      <MDI key="STATISTICS_MINIMUM">1.2059742212296</MDI>
      <MDI key="STATISTICS_STDDEV">0.3033340389446</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="2">
    <Description>estimate, z 15</Description>
    <Histograms>
      <HistItem>
        <HistMin>1.521581798791885</HistMin>
        <HistMax>2.560226649045944</HistMax>
        <BucketCount>6</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|1|1|1|1|1</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">2.4860377311707</MDI>
      <MDI key="STATISTICS_MEAN">2.051335076491</MDI>
      <MDI key="STATISTICS_MINIMUM">1.5957707166672</MDI>
      <MDI key="STATISTICS_STDDEV">0.30417261477453</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="3">
    <Description>estimate, z 25</Description>
    <Histograms>
      <HistItem>
        <HistMin>1.913929392894109</HistMin>
        <HistMax>2.888450334469477</HistMax>
        <BucketCount>6</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|1|1|1|1|1</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">2.8188416957855</MDI>
      <MDI key="STATISTICS_MEAN">2.3805923660596</MDI>
      <MDI key="STATISTICS_MINIMUM">1.9835380315781</MDI>
      <MDI key="STATISTICS_STDDEV">0.28323382260462</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
